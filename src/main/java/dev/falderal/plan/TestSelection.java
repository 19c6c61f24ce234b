package dev.falderal.plan;

import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.Shard;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** This selection, with one more implementation if it picks only some. */
  TestSelection including(@Nullable String name) {
    return name == null || implementations.isEmpty()
        ? this
        : new TestSelection(
            Stream.concat(implementations.stream(), Stream.of(name)).toList(),
            lines,
            filter,
            shard);
  }

  /**
   * Once an argument names external tests, only those are picked from the documents that declare
   * any.
   */
  boolean picks(Test test, List<String> namedTests, Set<String> declaringDocuments) {
    boolean isNamed = false;
    for (String path : namedTests) {
      isNamed |= test.location().isIn(path) && !test.location().equals(test.origin().declaredAt());
    }
    boolean hasLines = false;
    boolean onLine = false;
    for (Location line : lines) {
      hasLines |=
          test.location().isIn(line.file())
              || (!isNamed && test.origin().declaredAt().isIn(line.file()));
      onLine |= covers(test, line);
    }
    return (onLine
            || (!hasLines
                && (isNamed
                    || namedTests.isEmpty()
                    || !declaringDocuments.contains(test.origin().declaredAt().file()))))
        && matchesFilter(test);
  }

  /** Whether the line is one of the test's own, or the first of the pragma that declares it. */
  static boolean covers(Test test, Location line) {
    Location pragma = test.origin().declaredAt();
    return (line.line() == pragma.line() && pragma.isIn(line.file()))
        || (line.line() >= test.location().line()
            && (line.line() <= test.origin().lastLine() || test.origin().isWholeFile())
            && test.location().isIn(line.file()));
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
