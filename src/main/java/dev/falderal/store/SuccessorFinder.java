package dev.falderal.store;

import dev.falderal.io.UserFiles;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what stands today in the place of each earlier failure. */
public final class SuccessorFinder {
  private final EarlierFailures earlier;
  private final TestLocator now;
  private final TestLocator before;
  private final Map<String, List<Test>> byDigest;

  /** The tests that are new, or of which there are now more or fewer copies. */
  private final List<Test> changed;

  public SuccessorFinder(EarlierFailures earlier, List<Test> tests, TestLocator now) {
    this.earlier = earlier;
    this.now = now;
    this.before = new TestLocator(earlier.inventory(), name -> DocumentSet.EMPTY);
    this.byDigest = Lists.group(tests, it -> it.id().digest());
    this.changed = Lists.filter(tests, it -> before.copies(it.id()) != now.copies(it.id()));
  }

  /** The earlier failures as today's runs. One that may be in an unread document stays as it is. */
  public EarlierFailures find(Diagnostics diagnostics) throws InvalidSuiteException {
    boolean hasReadAll = earlier.inventory().items().stream().noneMatch(this::isUnread);
    Set<RecordedRun> runs = new LinkedHashSet<>();
    Map<List<String>, List<Test>> successors = new HashMap<>();
    Set<TestId> removed = new HashSet<>();
    for (RecordedRun failure : earlier.runs()) {
      String name = failure.implementation();
      List<Test> copies = byDigest.getOrDefault(failure.id().digest(), List.of());
      List<Test> found = new ArrayList<>(Lists.filter(copies, it -> now.refersTo(failure, it)));
      boolean isUnread = !now.hasRead(failure) && !UserFiles.isAbsent(failure.id().document());
      boolean isGone = found.isEmpty();
      if ((isGone && !isUnread) || mayBeRenumbered(failure)) {
        found.addAll(
            successors.computeIfAbsent(
                List.of(failure.functionality(), name), key -> successors(failure)));
        copies.stream().filter(it -> now.isOwnDocument(failure, it)).forEach(found::add);
      }
      found.forEach(it -> runs.add(RecordedRun.of(it, name)));
      if (isGone && (isUnread || !hasReadAll)) {
        runs.add(failure);
      } else if (found.isEmpty()) {
        removed.add(failure.id());
      }
    }
    if (!removed.isEmpty() && runs.isEmpty()) {
      throw new InvalidSuiteException(
          null, "none of the tests that failed is still there; run them all");
    } else if (!removed.isEmpty()) {
      diagnostics.warn(
          null,
          Texts.count(removed.size(), "failed test") + " cannot be rerun, having been removed");
    }
    if (successors.values().stream().anyMatch(it -> !it.isEmpty())) {
      diagnostics.note(
          null, "a failed test was edited or moved, so the tests that are new are run too");
    }
    return new EarlierFailures(List.copyOf(runs), earlier.inventory());
  }

  private boolean isUnread(TestInventory.Item item) {
    return !item.functionality().isEmpty()
        && !now.hasItems(item.document())
        && !UserFiles.isAbsent(item.document());
  }

  /** After an edit to a document that has several copies of a test, any of them may be the one. */
  private boolean mayBeRenumbered(RecordedRun failure) {
    return now.hasRead(failure)
        && before.hasRead(failure)
        && Math.max(now.copies(failure.id()), before.copies(failure.id())) > 1
        && !now.versionOf(failure).equals(before.versionOf(failure));
  }

  /** Nothing says which new test an edited one became, so this returns every candidate. */
  private List<Test> successors(RecordedRun failure) {
    String name = failure.implementation();
    return Lists.filter(
        changed, it -> it.functionality().equals(failure.functionality()) || now.mayRun(name, it));
  }
}
