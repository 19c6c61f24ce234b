package dev.falderal.update;

import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestStorage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the expectation files that the suite also uses for something else, even through a link. */
final class SharedFiles implements TestStorage.FileGuard {
  private final Map<String, Path> resolved = new HashMap<>();
  private final Set<Path> documents = new HashSet<>();
  private final Set<Path> tests = new HashSet<>();
  private final Set<Path> inputs = new HashSet<>();

  /** The tests that may keep an expectation in each file. */
  private final Map<Path, List<Test>> owners = new HashMap<>();

  private final Map<TestOrigin.Declaration, ExpectationChange> changes = new HashMap<>();
  private final Consumer<Diagnostic> warnings;

  SharedFiles(List<Document> read, List<ExpectationChange> planned, Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
    planned.forEach(it -> changes.put(it.test().origin().declaration(), it));
    for (Document document : read) {
      if (!document.functionalities().isEmpty()) {
        documents.add(resolve(document.name()));
      }
      for (Test test : document.tests()) {
        List<String> own = test.origin().storage().ownFiles();
        tests.add(resolve(test.location().file()));
        own.forEach(
            file -> owners.computeIfAbsent(resolve(file), it -> new ArrayList<>()).add(test));
        test.origin().files().stream()
            .filter(file -> !own.contains(file))
            .forEach(file -> inputs.add(resolve(file)));
      }
    }
  }

  private Path resolve(String file) {
    return resolved.computeIfAbsent(file, FileNames::resolved);
  }

  /** One test's output may well be meant as another's input, so that is only warned of. */
  @Override
  public void check(ExpectationChange change, String file) throws InvalidSuiteException {
    Path path = resolve(file);
    Location location = change.test().location();
    if (documents.contains(path)
        || tests.contains(path)
        || !allWant(change, owners.getOrDefault(path, List.of()))) {
      String other =
          documents.contains(path) ? "a document" : "a test, or another test's expectation";
      throw new InvalidSuiteException(location, file + " is also " + other + "; edit it yourself");
    } else if (inputs.contains(path)) {
      warnings.accept(
          Diagnostic.warning(location, file + " is also a test's input, so run the tests again"));
    }
  }

  /** One file may be a test under several sets of arguments. They must all want the change. */
  private boolean allWant(ExpectationChange change, List<Test> sharing) {
    Set<TestOrigin.Declaration> seen = new HashSet<>();
    for (Test test : sharing) {
      ExpectationChange other = changes.get(test.origin().declaration());
      if (!seen.add(test.origin().declaration())
          || !test.location().equals(change.test().location())
          || other == null
          || !other.wantsTheSameAs(change)) {
        return false;
      }
    }
    return true;
  }
}
