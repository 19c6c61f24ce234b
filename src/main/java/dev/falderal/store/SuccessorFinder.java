package dev.falderal.store;

import dev.falderal.io.UserFiles;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds what stands today in the place of each earlier failure. */
public final class SuccessorFinder {
  private final EarlierFailures earlier;
  private final TestLocator now;
  private final TestLocator before;
  private final Map<String, List<Test>> byDigest;

  /** The tests that are new, or of which there are now more or fewer copies, by functionality. */
  private final Map<String, List<Test>> changed;

  public SuccessorFinder(EarlierFailures earlier, List<Test> tests, TestLocator now) {
    this.earlier = earlier;
    this.now = now;
    this.before = new TestLocator(earlier.inventory(), name -> DocumentSet.EMPTY);
    this.byDigest = Lists.group(tests, it -> it.id().digest());
    this.changed = Lists.group(tests, Test::functionality);
    changed
        .values()
        .forEach(all -> all.removeIf(it -> before.copies(it.id()) == now.copies(it.id())));
  }

  /** The earlier failures as today's runs. One whose document was not read stays as it is. */
  public EarlierFailures find(Consumer<Diagnostic> diagnostics) throws InvalidSuiteException {
    Set<RecordedRun> runs = new LinkedHashSet<>();
    Set<List<String>> withSuccessors = new HashSet<>();
    Set<TestId> removed = new HashSet<>();
    for (RecordedRun failure : earlier.runs()) {
      TestId id = failure.id();
      List<Test> same =
          byDigest.getOrDefault(id.digest(), List.of()).stream()
              .filter(it -> now.refersTo(failure, it))
              .toList();
      same.forEach(it -> runs.add(RecordedRun.of(it, failure.implementation())));
      // An edit to one of several copies renumbers the others.
      boolean copiesChanged =
          now.hasRead(failure) && before.hasRead(failure) && now.copies(id) != before.copies(id);
      if (same.isEmpty() && !now.hasRead(failure) && !UserFiles.isAbsent(id.document())) {
        runs.add(failure);
      } else if (same.isEmpty() && successors(failure).isEmpty()) {
        removed.add(id);
      } else if ((same.isEmpty() || copiesChanged)
          && withSuccessors.add(List.of(failure.functionality(), failure.implementation()))) {
        successors(failure).forEach(it -> runs.add(RecordedRun.of(it, failure.implementation())));
      }
    }
    if (!removed.isEmpty() && runs.isEmpty()) {
      throw new InvalidSuiteException(
          null, "none of the tests that failed is still there; run them all");
    } else if (!removed.isEmpty()) {
      diagnostics.accept(
          Diagnostic.warning(
              null,
              Texts.count(removed.size(), "failed test")
                  + " cannot be rerun, having been removed"));
    }
    if (!withSuccessors.isEmpty()) {
      diagnostics.accept(
          Diagnostic.note(
              null, "a failed test was edited or moved, so the tests that are new are run too"));
    }
    return new EarlierFailures(List.copyOf(runs), earlier.inventory());
  }

  /** Nothing says which new test an edited one became, so all of them stand in its place. */
  private List<Test> successors(RecordedRun failure) {
    List<Test> alike = changed.get(failure.functionality());
    return alike != null ? alike : changed.values().stream().flatMap(List::stream).toList();
  }
}
