package dev.falderal.plan;

import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.Shard;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of the possible runs to make.
 *
 * @param implementations the names to pick, or none for all
 * @param lines the lines whose tests to pick; a file with none here has all its tests picked, and
 *     one with only line 0 has none
 * @param filter what a test's headings, description or functionality must match
 */
public record TestSelection(
    List<String> implementations,
    List<Location> lines,
    @Nullable Predicate<String> filter,
    Shard shard) {
  public static final TestSelection ALL =
      new TestSelection(List.of(), List.of(), null, Shard.WHOLE);

  boolean picks(Implementation implementation) {
    return implementations.isEmpty() || implementations.contains(implementation.name());
  }

  /** Adds an implementation to those that are picked by name, if any are. */
  TestSelection including(@Nullable String name) {
    return name == null || implementations.isEmpty()
        ? this
        : new TestSelection(Lists.concat(implementations, List.of(name)), lines, filter, shard);
  }

  boolean narrows() {
    return !implementations.isEmpty() || !lines.isEmpty() || filter != null;
  }

  boolean passesFilter(Test test) {
    return filter == null || matches(filter, test);
  }

  /** Whether {@code --filter} would pick a test. */
  public static boolean matches(Predicate<String> filter, Test test) {
    return filter.test(test.functionality())
        || filter.test(test.description())
        || test.headings().stream().anyMatch(filter)
        || filter.test(String.join(" > ", test.headings()));
  }

  /**
   * The runs of this shard. Each implementation's runs go to the shards in turn, to spread the slow
   * ones. Gates are ignored, since they differ between machines.
   */
  List<TestRun> shardOf(List<TestRun> runs) {
    if (shard.count() == 1) {
      return runs;
    }
    List<List<TestRun>> groups = Plan.inGroups(runs);
    List<Integer> byImplementation =
        IntStream.range(0, groups.size())
            .boxed()
            .sorted(Comparator.comparing(index -> groups.get(index).get(0).implementation().name()))
            .toList();
    return IntStream.range(0, groups.size())
        .filter(turn -> turn % shard.count() == shard.index() - 1)
        .map(byImplementation::get)
        .sorted()
        .mapToObj(groups::get)
        .flatMap(List::stream)
        .toList();
  }
}
