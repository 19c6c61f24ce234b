package dev.falderal.plan;

import dev.falderal.compare.Regex;
import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.RunGroup;
import dev.falderal.model.Shard;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which of the possible runs to make.
 *
 * @param implementations the names to pick, or none for all
 * @param areFromProject whether the project's options give those names. An implementation that the
 *     command adds is then picked too.
 * @param lines the {@code FILE:LINE} arguments. A file that is not listed runs whole; {@code
 *     FILE:0} runs nothing.
 * @param project the project file. In a project, only what a path names is run.
 * @param filter what a test's headings, description or functionality must match
 * @param id the value of {@code --id}
 */
public record TestSelection(
    List<String> implementations,
    boolean areFromProject,
    List<Location> lines,
    @Nullable String project,
    @Nullable Regex filter,
    @Nullable String id,
    boolean lastFailed,
    Shard shard) {
  public static final TestSelection ALL =
      new TestSelection(List.of(), false, List.of(), null, null, null, false, Shard.WHOLE);

  boolean picks(Implementation implementation) {
    return implementations.isEmpty() || implementations.contains(implementation.name());
  }

  boolean isInProject() {
    return project != null;
  }

  /** Adds implementations to those that are picked by name, if any are. */
  TestSelection including(List<String> names) {
    return implementations.isEmpty()
        ? this
        : new TestSelection(
            Lists.concat(implementations, names),
            areFromProject,
            lines,
            project,
            filter,
            id,
            lastFailed,
            shard);
  }

  boolean narrowsTests() {
    return !lines.isEmpty() || filter != null || id != null;
  }

  boolean passesFilters(Test test) {
    return (filter == null || matches(filter, test))
        && (id == null
            || List.of(test.id().digest(), test.id().selector(), test.storedId()).contains(id));
  }

  /** Whether {@code --filter} would pick a test. */
  public static boolean matches(Regex filter, Test test) {
    return filter.occursIn(test.functionality())
        || filter.occursIn(test.description())
        || test.headings().stream().anyMatch(filter::occursIn)
        || filter.occursIn(String.join(" > ", test.headings()));
  }

  /**
   * The groups of this shard. Each implementation's runs go to the shards in turn, to spread the
   * slow ones. Gates are ignored, since they differ between machines.
   */
  Predicate<RunGroup> shardOf(List<RunGroup> groups) {
    List<RunGroup> sorted = new ArrayList<>(groups);
    sorted.sort(Comparator.comparing(it -> it.runs().get(0).implementation().name()));
    Set<RunGroup> own = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int turn = shard.index() - 1;
        turn < sorted.size();
        turn += Math.min(shard.count(), sorted.size())) {
      own.add(sorted.get(turn));
    }
    return own::contains;
  }
}
