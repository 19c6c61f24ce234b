package dev.falderal.watch;

import dev.falderal.io.Daemons;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Location;
import dev.falderal.shell.FixedPaths;
import dev.falderal.shell.NamedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Says when a round of tests is out of date. Its user goes round and round: {@link #beginRound},
 * {@link #follow}, {@link #endRound}, {@link #awaitChanges}. It lasts as long as the process.
 */
public final class Watcher {
  private static final Duration GATHERING = Duration.ofMillis(20);

  /** How long saves must have stopped for, and how long that is waited for at most. */
  private static final long DEBOUNCE = Duration.ofMillis(100).toNanos();

  private static final long LONGEST_DEBOUNCE = Duration.ofSeconds(2).toNanos();

  /** For how long after a round the tests' own files may still be being written. */
  private static final long AFTERMATH = Duration.ofMillis(500).toNanos();

  private final Lookout lookout;
  private final Consumer<Diagnostic> notices;
  private final Authorship authorship = new Authorship();
  private final Set<Path> changes = new TreeSet<>();
  private Targets targets;
  private Map<Path, Object> stamps = new HashMap<>();
  private long lastChange;
  private long roundEnd;
  private boolean cancelled;

  /** Cancels the round that is under way, if one is. */
  private @Nullable Runnable cancel;

  public Watcher(Targets targets, Consumer<Diagnostic> notices) throws IOException {
    this.lookout = new Lookout(notices);
    this.notices = notices;
    this.targets = targets;
    meetNewFiles();
    Daemons.thread("falderal-watch", this::keepWatch).start();
  }

  /** Forgets the changes so far, since the round is about to read everything afresh. */
  public synchronized void beginRound(Runnable cancelRound) {
    changes.clear();
    authorship.beginRound();
    cancel = cancelRound;
    cancelled = false;
  }

  /** Watches what these commands name, in place of what the last ones did. */
  public synchronized void follow(List<String> commands) {
    Set<Path> programs = new HashSet<>();
    for (String command : commands) {
      NamedFiles.in(command, System.getenv()).forEach(it -> programs.add(Targets.absolute(it)));
      Targets.absolute(FixedPaths.writtenBy(command)).forEach(authorship::assignToTests);
    }
    if (!programs.equals(targets.programs())) {
      look();
      targets = targets.withPrograms(programs);
      meetNewFiles();
    }
  }

  /**
   * Takes note that no test is running any more, and says whether the round was left undisturbed.
   *
   * @param tested whether it got as far as running the tests
   */
  public synchronized boolean endRound(boolean tested) {
    if (cancel != null) {
      look();
      cancel = null;
      roundEnd = System.nanoTime();
      if (tested && !cancelled) {
        authorship.completeRound();
      }
    }
    return !cancelled;
  }

  /** Waits until files have changed and been left alone for a moment, and says which. */
  public synchronized List<Path> awaitChanges() throws InterruptedException {
    while (changes.isEmpty()) {
      wait();
    }
    long start = System.nanoTime();
    while (System.nanoTime() - lastChange < DEBOUNCE
        && System.nanoTime() - start < LONGEST_DEBOUNCE) {
      TimeUnit.NANOSECONDS.timedWait(this, DEBOUNCE - (System.nanoTime() - lastChange));
      look();
    }
    return changes.stream().map(Watcher::shortened).toList();
  }

  private void keepWatch() {
    try {
      Duration lastLook = Duration.ZERO;
      while (true) {
        // Tests that keep writing in a large tree must not make us keep a processor busy.
        lookout.awaitStir(GATHERING.plus(lastLook.multipliedBy(4)));
        long start = System.nanoTime();
        look();
        lastLook = Duration.ofNanos(System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void meetNewFiles() {
    Map<Path, Object> now = lookout.look(targets);
    for (Map.Entry<Path, Object> file : now.entrySet()) {
      Object earlier = stamps.get(file.getKey());
      if (earlier == null) {
        authorship.meet(file.getKey(), targets.isDocument(file.getKey()));
      } else {
        file.setValue(earlier);
      }
    }
    stamps = now;
  }

  private synchronized void look() {
    Map<Path, Object> before = stamps;
    stamps = lookout.look(targets);
    Set<Path> files = new HashSet<>(before.keySet());
    files.addAll(stamps.keySet());
    for (Path file : files) {
      if (!Objects.equals(before.get(file), stamps.get(file))) {
        if (cancel != null) {
          noticeDuringRound(file, cancel);
        } else if (!before.containsKey(file) || !isAftermath(file)) {
          noticeBetweenRounds(file);
        }
      }
    }
  }

  private boolean isAftermath(Path file) {
    return !authorship.isUsers(file) && System.nanoTime() - roundEnd < AFTERMATH;
  }

  private void noticeBetweenRounds(Path file) {
    // What changes without a pause, such as a log, must not keep every round from ending.
    if (!cancelled && stamps.containsKey(file)) {
      authorship.vouchFor(file);
    }
    add(file);
  }

  private void noticeDuringRound(Path file, Runnable cancelRound) {
    switch (authorship.respondTo(file, targets.isDocument(file))) {
      case RESTART -> {
        add(file);
        cancelled = true;
        cancelRound.run();
      }
      case REPEAT -> add(file);
      case GIVE_UP ->
          notices.accept(
              Diagnostic.note(
                  new Location(shortened(file).toString(), 0),
                  "this changes in every run, so the tests seem to write it; from now on only a change between runs counts"));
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
