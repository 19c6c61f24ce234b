package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Every test on every implementation of its functionality, and what is to become of each such run.
 *
 * @param documents all that were read, with or without tests
 * @param groups the runs that are selected, in document order
 * @param unselected all the others
 * @param unimplemented the selected tests that have no implementation
 * @param isNamed whether the command picks a test by itself, and not with its document or folder
 * @param reference the implementation whose outcome the others must agree with, if one is named
 * @param earlierFailures those of {@code --rerun-failed} that still exist, selected or not
 */
public record Plan(
    List<Document> documents,
    List<RunGroup> groups,
    List<TestRun> unselected,
    List<Test> unimplemented,
    RoundScope scope,
    Predicate<TestRun> isKnownFailure,
    Predicate<Test> isNamed,
    @Nullable String reference,
    @Nullable EarlierFailures earlierFailures) {
  /** The runs that are selected. */
  public List<TestRun> runs() {
    return RunGroup.runsOf(groups);
  }

  public List<TestRun> matrix() {
    return Lists.concat(runs(), unselected);
  }

  /** The tests that are selected, in document order. */
  public List<Test> tests() {
    Set<Test> selected = Collections.newSetFromMap(new IdentityHashMap<>());
    selected.addAll(unimplemented);
    groups.forEach(it -> selected.add(it.test()));
    return Lists.filter(Document.testsOf(documents), selected::contains);
  }
}
