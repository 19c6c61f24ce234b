package dev.falderal.source;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.FileNames;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every file that holds a test of a {@code Tests are} pragma, and every folder above one. */
final class TestFilePaths {
  private final List<Test> tests;
  private final Set<Path> paths = new HashSet<>();

  // These are made only when they are needed, since they ask the system about every path.
  private @Nullable Map<Path, List<String>> byRealPath;
  private @Nullable Set<Path> realPathsRead;

  TestFilePaths(List<Test> all) {
    tests = all.stream().filter(it -> !it.location().equals(it.declaredAt())).toList();
    tests.forEach(it -> paths.addAll(FileNames.withFolders(it.location().file())));
  }

  boolean contains(String path) {
    return paths.contains(FileNames.normalised(path));
  }

  /** Adds files that count as much as those of the tests. */
  TestFilePaths with(List<String> files) {
    files.forEach(it -> paths.addAll(FileNames.withFolders(it)));
    return this;
  }

  /** The names by which the tests know a file or folder. They differ from its own through links. */
  List<String> spellingsOf(String path) {
    if (contains(path)) {
      return List.of(path);
    }
    if (byRealPath == null) {
      byRealPath = Lists.group(paths.stream().map(Path::toString).toList(), FileNames::resolved);
    }
    return byRealPath.getOrDefault(FileNames.resolved(path), List.of());
  }

  /** Whether a file holds a test, or its input or expectation. */
  boolean isReadByATest(String file) {
    if (realPathsRead == null && !contains(file)) {
      realPathsRead =
          tests.stream()
              .flatMap(it -> it.origin().files().stream())
              .map(FileNames::resolved)
              .collect(Collectors.toSet());
    }
    return contains(file) || requireNonNull(realPathsRead).contains(FileNames.resolved(file));
  }
}
