package dev.falderal.store;

import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileFinder;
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
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what stands today in the place of each earlier failure. */
public final class SuccessorFinder {
  private final EarlierFailures earlier;
  private final List<Test> tests;
  private final TestLocator now;
  private final TestLocator before;
  private final Map<String, List<Test>> byDigest;

  /** Whether the copies of a test in one document have changed. Finding out reads their files. */
  private final Map<List<String>, Boolean> changed = new HashMap<>();

  public SuccessorFinder(EarlierFailures earlier, List<Test> tests, TestLocator now) {
    this.earlier = earlier;
    this.tests = tests;
    this.now = now;
    this.before = new TestLocator(earlier.inventory(), name -> DocumentSet.EMPTY);
    this.byDigest = Lists.group(tests, it -> it.id().digest());
  }

  /** The earlier failures as today's runs. One that may be in an unread document stays as it is. */
  public EarlierFailures find(Diagnostics diagnostics) throws InvalidSuiteException {
    boolean hasReadAll = earlier.inventory().items().stream().noneMatch(this::isUnread);
    Set<RecordedRun> runs = new LinkedHashSet<>();
    Map<List<String>, List<RecordedRun>> successors = new LinkedHashMap<>();
    Set<TestId> removed = new HashSet<>();
    for (RecordedRun failure : earlier.runs()) {
      List<Test> same = testsOf(failure);
      boolean isGone = same.isEmpty();
      boolean isUnread = !now.hasRead(failure) && !DocumentNames.isAbsent(failure.id().document());
      // Rerun the twins of a test that is gone: one may be the test itself, moved away and back.
      List<Test> toRun = isGone && !isUnread ? copiesOf(failure.id()) : same;
      toRun.forEach(it -> runs.add(RecordedRun.of(it, failure.implementation())));
      // Results from an earlier release do not say what a test held.
      boolean isEdited =
          before.hasRead(failure)
              && now.hasRead(failure)
              && same.stream().anyMatch(this::hasChanged);
      List<RecordedRun> candidates =
          isEdited || (isGone && !isUnread)
              ? successors.computeIfAbsent(
                  List.of(failure.functionality(), failure.implementation()),
                  key -> successors(failure))
              : List.of();
      if (isGone && (isUnread || !hasReadAll)) {
        runs.add(failure);
      } else if (isEdited && !hasReadAll) {
        // The failing text may be in an unread document, and another test may have taken its id.
        runs.add(failure.withoutId());
      } else if (toRun.isEmpty() && candidates.isEmpty()) {
        removed.add(failure.id());
      }
    }
    if (runs.addAll(successors.values().stream().flatMap(List::stream).toList())) {
      diagnostics.note(
          null,
          "a failed test was edited or moved, so the tests that are new or edited are run too");
    }
    if (!removed.isEmpty() && runs.isEmpty()) {
      throw new InvalidSuiteException(
          null, "none of the tests that failed is still there; run them all");
    } else if (!removed.isEmpty()) {
      diagnostics.warn(
          null,
          Texts.count(removed.size(), "failed test") + " cannot be rerun, having been removed");
    }
    return earlier.withRuns(runs);
  }

  /** Today's tests with the failure's digest that may be the one that failed. */
  private List<Test> testsOf(RecordedRun failure) {
    List<Test> found = Lists.filter(copiesOf(failure.id()), it -> now.refersTo(failure, it));
    // A twin that another document already had may inherit the stored id, and has not moved.
    List<Test> own = Lists.filter(found, it -> now.isInDocumentOf(failure, it) || hasChanged(it));
    return Lists.filter(
        copiesOf(failure.id()), it -> own.stream().anyMatch(test -> mayHaveSwapped(test, it)));
  }

  /** Nothing that is stored tells equal copies in one document apart. */
  private static boolean mayHaveSwapped(Test one, Test other) {
    return one.id().document().equals(other.id().document())
        && (one.id().equals(other.id()) || one.contentDigest().equals(other.contentDigest()));
  }

  private List<Test> copiesOf(TestId id) {
    return byDigest.getOrDefault(id.digest(), List.of());
  }

  private boolean isUnread(TestInventory.Item item) {
    String name = item.document();
    if (new File(name).isDirectory()) {
      return hasNewUnreadDocument(Path.of(name));
    }
    boolean mayLeadToTests = !item.functionality().isEmpty() || !item.listedDocuments().isEmpty();
    return mayLeadToTests && !now.hasItems(name) && !DocumentNames.isAbsent(name);
  }

  private boolean hasNewUnreadDocument(Path folder) {
    try {
      return FileFinder.filesUnder(folder, FileFinder::isMarkdown).stream()
          .anyMatch(it -> !before.hasItems(it) && !now.hasItems(it));
    } catch (IOException unknown) {
      return true;
    }
  }

  /**
   * Whether a test is new or edited. Copies can change places, so one that changes counts for all.
   */
  private boolean hasChanged(Test test) {
    TestId id = test.id();
    return changed.computeIfAbsent(
        List.of(id.document(), id.digest()), key -> !contentsOf(id).equals(before.contentsOf(id)));
  }

  private List<String> contentsOf(TestId id) {
    return copiesOf(id).stream()
        .filter(it -> it.id().document().equals(id.document()))
        .map(Test::contentDigest)
        .toList();
  }

  /** Nothing says which test an edited one became, so this returns every candidate. */
  private List<RecordedRun> successors(RecordedRun failure) {
    String own = failure.implementation();
    List<RecordedRun> runs = new ArrayList<>();
    for (Test test : Lists.filter(tests, this::hasChanged)) {
      List<String> names = now.implementationsOf(test);
      // If another functionality has no implementation of this name, all of its own are run.
      boolean keepsItsOwn =
          test.functionality().equals(failure.functionality())
              || names.isEmpty()
              || names.contains(own);
      (keepsItsOwn ? List.of(own) : names).forEach(it -> runs.add(RecordedRun.of(test, it)));
    }
    return runs;
  }
}
