package dev.falderal.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.nio.file.StandardWatchEventKinds.OVERFLOW;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.glob.Glob;
import dev.falderal.io.FileFinder;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Scans the watched files, and waits for file system events. Events only trigger a scan, and
 * changes are found by comparing scans. So renames and lost events need no special handling.
 */
final class FileMonitor {
  private static final String ANY_NAME = "/";
  private static final int ANY_DEPTH = Integer.MAX_VALUE;

  /** What editors, Python and our own atomic writes leave beside a file. */
  private static final Pattern IGNORED_NAMES =
      Pattern.compile("(?s).*~|\\.?#.*|\\..*\\.sw[a-p]|\\.DS_Store|__pycache__|\\.falderal-.*");

  private final WatchService service = FileSystems.getDefault().newWatchService();
  private final Diagnostics diagnostics;

  /** The names that matter in each folder that is listened to. */
  private final Map<WatchKey, Set<String>> names = new HashMap<>();

  private boolean hasWarned;

  FileMonitor(Diagnostics diagnostics) throws IOException {
    this.diagnostics = diagnostics;
  }

  /** Each watched file, with attributes that change when the file does. */
  synchronized Map<Path, Map<String, Object>> scan(WatchTargets targets) {
    names.values().forEach(Set::clear);
    Set<Path> files = new HashSet<>();
    for (Path named : targets.programs()) {
      addTree(named, file -> true, isProjectFolder(named) ? ANY_DEPTH : 0, files);
    }
    for (Path root : targets.documents()) {
      addTree(root, file -> file.equals(root) || FileFinder.isMarkdown(file), ANY_DEPTH, files);
    }
    for (String text : targets.globs()) {
      if (Glob.quote(text).equals(text)) {
        // A listing may name thousands of files in one folder, so that is not searched for each.
        addTree(WatchTargets.absolute(Path.of(text)), file -> true, 0, files);
        continue;
      }
      Glob glob = Glob.of(text);
      Path root = WatchTargets.absolute(Path.of(glob.root()));
      addTree(root, it -> glob.matches(glob.root() + root.relativize(it)), glob.depth(), files);
    }
    for (Path root : targets.trees()) {
      addTree(root, file -> true, ANY_DEPTH, files);
    }
    names.entrySet().stream()
        .filter(it -> it.getValue().isEmpty())
        .forEach(it -> it.getKey().cancel());
    names.values().removeIf(Set::isEmpty);

    // A report may be among the files under another name, as /dev/stdout is.
    Set<Object> reports = new HashSet<>();
    for (Path report : targets.reports()) {
      stamp(report).ifPresent(it -> reports.add(it.get("fileKey")));
    }
    files.removeAll(targets.reports());
    Map<Path, Map<String, Object>> stamps = new HashMap<>();
    for (Path file : files) {
      stamp(file)
          .filter(it -> !reports.contains(it.get("fileKey")))
          .ifPresent(it -> stamps.put(file, it));
    }
    return stamps;
  }

  /** Folders such as {@code .}, {@code /tmp} and {@code /usr/bin} hold too much to watch. */
  private static boolean isProjectFolder(Path path) {
    Path here = Path.of("").toAbsolutePath();
    boolean isSystemFolder =
        path.getNameCount() < 2
            || List.of(requireNonNullElse(System.getenv("PATH"), "").split(":", -1))
                .contains(path.toString());
    return Files.isDirectory(path)
        && !here.startsWith(path)
        && (path.startsWith(here) || !isSystemFolder);
  }

  private static Optional<Map<String, Object>> stamp(Path file) {
    try {
      return Optional.of(
              Files.readAttributes(file, "unix:isRegularFile,fileKey,size,lastModifiedTime,ctime"))
          .filter(it -> Boolean.TRUE.equals(it.get("isRegularFile")));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  private void addTree(Path root, Predicate<Path> wanted, int depth, Set<Path> files) {
    listenAlong(root);
    walk(root, wanted, depth, new HashSet<>(), files);
  }

  private void walk(
      Path path, Predicate<Path> wanted, int depth, Set<WatchKey> entered, Set<Path> files) {
    if (Files.isSymbolicLink(path)) {
      listenAlong(path);
    }
    if (!Files.isDirectory(path)) {
      if (wanted.test(path)) {
        files.add(path);
      }
    } else if (depth > 0 && listen(path, ANY_NAME).filter(entered::add).isPresent()) {
      // Register before listing, so that no new file is missed.
      for (File entry : requireNonNullElse(path.toFile().listFiles(), new File[0])) {
        if (!IGNORED_NAMES.matcher(entry.getName()).matches()
            && !(FileFinder.isIgnored(entry.toPath()) && entry.isDirectory())) {
          walk(entry.toPath(), wanted, depth - 1, entered, files);
        }
      }
    }
  }

  /** Any folder on the way to a file may be made or replaced, and so may what a link leads to. */
  private void listenAlong(Path path) {
    listenAbove(path);
    try {
      listenAbove(path.toRealPath());
    } catch (IOException missing) {
      listenAboveTargetOf(path);
    }
  }

  private void listenAboveTargetOf(Path danglingLink) {
    try {
      listenAbove(danglingLink.resolveSibling(Files.readSymbolicLink(danglingLink)));
    } catch (IOException ignored) {
      // It is no link.
    }
  }

  private void listenAbove(Path path) {
    Path folder = requireNonNull(path.getRoot());
    for (Path name : path) {
      listen(folder, name.toString());
      folder = folder.resolve(name);
    }
  }

  private Optional<WatchKey> listen(Path folder, String name) {
    try {
      WatchKey key = folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
      names.computeIfAbsent(key, it -> new HashSet<>()).add(name);
      return Optional.of(key);
    } catch (IOException e) {
      if (!hasWarned && Files.isDirectory(folder) && Files.isReadable(folder)) {
        hasWarned = true;
        String advice = "so some changes will be missed; watch fewer folders";
        diagnostics.warn(
            Location.of(folder.toString()), "cannot watch it (" + IoErrors.of(e) + "), " + advice);
      }
      return Optional.empty();
    }
  }

  /** Waits for an event about a watched file, and then discards those that closely follow it. */
  void awaitEvent(Duration batchDelay) throws InterruptedException {
    boolean relevant = false;
    while (!relevant) {
      relevant = isRelevant(service.take());
    }
    Thread.sleep(batchDelay.toMillis());
    for (WatchKey key = service.poll(); key != null; key = service.poll()) {
      isRelevant(key);
    }
  }

  private synchronized boolean isRelevant(WatchKey key) {
    Set<String> wanted = names.getOrDefault(key, Set.of());
    List<WatchEvent<?>> events = key.pollEvents();
    return !key.reset()
        || wanted.contains(ANY_NAME)
        || events.stream()
            .anyMatch(it -> it.kind() == OVERFLOW || wanted.contains(String.valueOf(it.context())));
  }
}
