package dev.falderal.update;

import dev.falderal.io.FileNames;
import dev.falderal.io.UserFiles;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.FileEdit;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Protects expectation files that have another use, or that were saved during the round. */
public final class ExpectationFileGuard {
  private final Set<Object> documents = new HashSet<>();
  private final Set<Object> tests = new HashSet<>();
  private final Set<Object> inputs = new HashSet<>();

  /** The tests that may keep an expectation in each file. */
  private final Map<Object, List<Test>> owners = new HashMap<>();

  /** What each of those files held before any build or test ran. */
  private final Map<String, Fingerprint> atStart = new HashMap<>();

  public ExpectationFileGuard(DocumentSet read) {
    read.documents().stream()
        .filter(read::isPartOfSuite)
        .forEach(it -> documents.add(FileNames.identity(it.name())));
    Set<String> otherFiles = new HashSet<>();
    for (Test test : read.tests()) {
      List<String> own = test.origin().storage().ownFiles();
      tests.add(FileNames.identity(test.location().file()));
      for (String file : own) {
        owners.computeIfAbsent(FileNames.identity(file), it -> new ArrayList<>()).add(test);
        atStart.computeIfAbsent(file, ExpectationFileGuard::fingerprint);
      }
      test.origin().files().stream()
          .filter(file -> !own.contains(file) && otherFiles.add(file))
          .forEach(file -> inputs.add(FileNames.identity(file)));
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
      Object path = FileNames.identity(edit.file());
      if (!Fingerprint.EMPTY.and(edit.before()).equals(atStart.get(edit.file()))) {
        throw new InvalidSuiteException(place, edit.file() + UpdatedSuite.CHANGED);
      } else if (documents.contains(path)
          || tests.contains(path)
          || !allWant(change, owners.getOrDefault(path, List.of()), all)) {
        String other =
            documents.contains(path) ? "a document" : "a test, or another test's expectation";
        throw new InvalidSuiteException(
            place, edit.file() + " is also " + other + "; edit it yourself");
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
