package dev.falderal.watch;

import dev.falderal.io.DaemonThreads;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Location;
import dev.falderal.shell.ReferencedFiles;
import dev.falderal.shell.WrittenFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Detects when a round of tests is out of date. For each round, call {@link #beginRound}, {@link
 * #follow}, {@link #endRound} and {@link #awaitChanges}.
 */
public final class ChangeDetector {
  private static final Duration BATCH_DELAY = Duration.ofMillis(20);

  /** How long saves must have stopped for, and how long that is waited for at most. */
  private static final long DEBOUNCE = Duration.ofMillis(100).toNanos();

  private static final long MAX_DEBOUNCE = Duration.ofSeconds(2).toNanos();

  /** For how long after a round the tests' own files may still be being written. */
  private static final long LATE_WRITES = Duration.ofMillis(500).toNanos();

  private final FileMonitor monitor;
  private final Diagnostics diagnostics;
  private final TestWrittenFiles testWrittenFiles = new TestWrittenFiles();
  private final Set<Path> changes = new TreeSet<>();
  private WatchTargets targets;
  private Map<Path, Map<String, Object>> stamps = new HashMap<>();
  private long lastChange;
  private long roundStart;
  private long roundEnd;
  private boolean cancelled;

  /** Cancels the round that is under way, if one is. */
  private @Nullable Runnable cancel;

  public ChangeDetector(WatchTargets targets, Diagnostics diagnostics) throws IOException {
    this.monitor = new FileMonitor(diagnostics);
    this.diagnostics = diagnostics;
    this.targets = targets;
    addNewTargets();
    DaemonThreads.thread("falderal-watch", this::watchLoop).start();
  }

  /** Forgets the changes so far, since the round is about to read everything afresh. */
  public synchronized void beginRound(Runnable cancelRound) {
    changes.clear();
    testWrittenFiles.beginRound();
    roundStart = System.currentTimeMillis();
    cancel = cancelRound;
    cancelled = false;
  }

  /** Watches what these commands name and these globs match, in place of the last ones. */
  public synchronized void follow(List<String> commands, List<String> globs) {
    Set<Path> programs = new HashSet<>();
    for (String command : commands) {
      ReferencedFiles.in(command, System.getenv())
          .forEach(it -> programs.add(WatchTargets.absolute(it)));
      WatchTargets.absolute(WrittenFiles.writtenBy(command))
          .forEach(testWrittenFiles::assignToTests);
    }
    watch(targets.with(programs, globs));
  }

  /** Watches what other settings name. The commands and globs stay until they are followed anew. */
  public synchronized void replace(WatchTargets named) {
    watch(named.with(targets.programs(), targets.globs()));
  }

  private void watch(WatchTargets latest) {
    if (!latest.equals(targets)) {
      scan();
      targets = latest;
      addNewTargets();
    }
  }

  /** Ends the round, which may have {@code tested} nothing. False if a change cancelled it. */
  public synchronized boolean endRound(boolean tested) {
    if (cancel != null) {
      scan();
      cancel = null;
      roundEnd = System.nanoTime();
      if (tested && !cancelled) {
        testWrittenFiles.completeRound();
      }
    }
    return !cancelled;
  }

  /** Waits until files have changed and the changes have paused, and returns those files. */
  public synchronized List<Path> awaitChanges() throws InterruptedException {
    while (changes.isEmpty()) {
      wait();
    }
    long start = System.nanoTime();
    while (System.nanoTime() - lastChange < DEBOUNCE && System.nanoTime() - start < MAX_DEBOUNCE) {
      TimeUnit.NANOSECONDS.timedWait(this, DEBOUNCE - (System.nanoTime() - lastChange));
      scan();
    }
    return changes.stream().map(ChangeDetector::shortened).toList();
  }

  private void watchLoop() {
    try {
      Duration lastScan = Duration.ZERO;
      while (true) {
        // Back off after a slow scan, so that constant writes do not keep a processor busy.
        monitor.awaitEvent(BATCH_DELAY.plus(lastScan.multipliedBy(4)));
        long start = System.nanoTime();
        scan();
        lastScan = Duration.ofNanos(System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void addNewTargets() {
    Map<Path, Map<String, Object>> now = monitor.scan(targets);
    for (Map.Entry<Path, Map<String, Object>> entry : now.entrySet()) {
      Path file = entry.getKey();
      if (stamps.containsKey(file)) {
        entry.setValue(stamps.get(file));
      } else {
        testWrittenFiles.addExisting(file, targets.isDocument(file));
        // It may have been saved after the round looked for its tests, and before we knew of it.
        if (cancel != null
            && entry.getValue().get("ctime") instanceof FileTime saved
            && saved.toMillis() > roundStart
            && targets.isOfTheSuite(file)) {
          noticeDuringRound(file, cancel);
        }
      }
    }
    stamps = now;
  }

  private synchronized void scan() {
    Map<Path, Map<String, Object>> before = stamps;
    stamps = monitor.scan(targets);
    Set<Path> files = new HashSet<>(before.keySet());
    files.addAll(stamps.keySet());
    for (Path file : files) {
      if (!Objects.equals(before.get(file), stamps.get(file))) {
        if (cancel != null) {
          noticeDuringRound(file, cancel);
        } else if (!before.containsKey(file) || !isLateWrite(file)) {
          noticeBetweenRounds(file);
        }
      }
    }
  }

  private boolean isLateWrite(Path file) {
    return !testWrittenFiles.isWrittenByUser(file) && System.nanoTime() - roundEnd < LATE_WRITES;
  }

  private void noticeBetweenRounds(Path file) {
    // A file that never stops changing, such as a log, must not count as the user's.
    if (!cancelled && stamps.containsKey(file)) {
      testWrittenFiles.markSavedByUser(file);
    }
    add(file);
  }

  private void noticeDuringRound(Path file, Runnable cancelRound) {
    switch (testWrittenFiles.respondTo(file, targets.isOfTheSuite(file))) {
      case RESTART -> {
        add(file);
        cancelled = true;
        cancelRound.run();
      }
      case REPEAT -> add(file);
      case GIVE_UP ->
          diagnostics.note(
              Location.of(shortened(file).toString()),
              "this changes in every round, so the tests seem to write it; from now on only a change between rounds counts");
      case IGNORE -> {}
    }
  }

  private void add(Path file) {
    changes.add(file);
    lastChange = System.nanoTime();
    notifyAll();
  }

  private static Path shortened(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return file.startsWith(here) ? here.relativize(file) : file;
  }
}
