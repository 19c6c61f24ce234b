package dev.falderal.plan;

import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.Shard;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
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

  boolean picks(Test test) {
    boolean fileHasLines = false;
    boolean onLine = false;
    for (Location line : lines) {
      fileHasLines |= line.plainFile().equals(test.location().plainFile());
      onLine |= covers(test, line);
    }
    return (onLine || !fileHasLines) && matchesFilter(test);
  }

  static boolean covers(Test test, Location line) {
    return line.plainFile().equals(test.location().plainFile())
        && line.line() >= test.location().line()
        && line.line() <= test.origin().lastLine();
  }

  boolean narrows() {
    return !implementations.isEmpty() || !lines.isEmpty() || filter != null;
  }

  private boolean matchesFilter(Test test) {
    return filter == null
        || filter.test(test.functionality())
        || filter.test(test.origin().description())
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
    List<Integer> byImplementation =
        IntStream.range(0, runs.size())
            .boxed()
            .sorted(Comparator.comparing(index -> runs.get(index).implementation().name()))
            .toList();
    return IntStream.range(0, runs.size())
        .filter(turn -> turn % shard.count() == shard.index() - 1)
        .map(byImplementation::get)
        .sorted()
        .mapToObj(runs::get)
        .toList();
  }
}
