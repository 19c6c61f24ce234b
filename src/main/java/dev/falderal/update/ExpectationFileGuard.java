package dev.falderal.update;

import dev.falderal.io.FileNames;
import dev.falderal.io.UserFiles;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.FileEdit;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Protects expectation files that have another use, or that were saved during the round. */
final class ExpectationFileGuard {
  private final Set<Path> documents = new HashSet<>();
  private final Set<Path> tests = new HashSet<>();
  private final Set<Path> inputs = new HashSet<>();

  /** The tests that may keep an expectation in each file. */
  private final Map<Path, List<Test>> owners = new HashMap<>();

  /** What each of those files held before any test ran. */
  private final Map<String, Fingerprint> atStart = new HashMap<>();

  ExpectationFileGuard(Plan plan) {
    plan.documents().stream()
        .filter(it -> !it.functionalities().isEmpty())
        .forEach(it -> documents.add(FileNames.resolved(it.name())));
    Set<String> otherFiles = new HashSet<>();
    for (Test test : Document.testsOf(plan.documents())) {
      List<String> own = test.origin().storage().ownFiles();
      tests.add(FileNames.resolved(test.location().file()));
      own.forEach(
          file ->
              owners.computeIfAbsent(FileNames.resolved(file), it -> new ArrayList<>()).add(test));
      test.origin().files().stream()
          .filter(file -> !own.contains(file) && otherFiles.add(file))
          .forEach(file -> inputs.add(FileNames.resolved(file)));
    }
    for (Test test : plan.tests()) {
      test.origin()
          .storage()
          .ownFiles()
          .forEach(file -> atStart.computeIfAbsent(file, ExpectationFileGuard::fingerprint));
    }
  }

  private static Fingerprint fingerprint(String file) {
    try {
      return Fingerprint.EMPTY.and(UserFiles.read(file));
    } catch (IOException | InvalidPathException unreadable) {
      return Fingerprint.EMPTY;
    }
  }

  /** Returns the warnings: one test's output may well be meant as another's input. */
  List<Diagnostic> check(
      ExpectationChange change, List<FileEdit> edits, Map<TestId, ExpectationChange> all)
      throws InvalidSuiteException {
    Location place = change.test().location();
    List<Diagnostic> warnings = new ArrayList<>();
    for (FileEdit edit :
        change.test().origin().storage().ownFiles().isEmpty() ? List.<FileEdit>of() : edits) {
      Path path = FileNames.resolved(edit.file());
      if (documents.contains(path)
          || tests.contains(path)
          || !allWant(change, owners.getOrDefault(path, List.of()), all)) {
        String other =
            documents.contains(path) ? "a document" : "a test, or another test's expectation";
        throw new InvalidSuiteException(
            place, edit.file() + " is also " + other + "; edit it yourself");
      } else if (!Fingerprint.EMPTY.and(edit.before()).equals(atStart.get(edit.file()))) {
        throw new InvalidSuiteException(place, edit.file() + UpdatedSuite.CHANGED);
      } else if (inputs.contains(path)) {
        warnings.add(
            Diagnostic.warning(
                place, edit.file() + " is also a test's input, so run the tests again"));
      }
    }
    return warnings;
  }

  /** One file may be a test under several sets of arguments. They must all want the change. */
  private static boolean allWant(
      ExpectationChange change, List<Test> sharing, Map<TestId, ExpectationChange> all) {
    Set<TestId> seen = new HashSet<>();
    for (Test test : sharing) {
      ExpectationChange other = all.get(test.id());
      if (!seen.add(test.id())
          || !test.location().equals(change.test().location())
          || other == null
          || !other.wantsTheSameAs(change)) {
        return false;
      }
    }
    return true;
  }
}
