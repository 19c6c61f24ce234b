package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Fingerprint;
import dev.falderal.model.LastResults;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.ResultChanges.Before;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestId;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import dev.falderal.store.MemoryFile.Entry;
import dev.falderal.text.Lists;
import dev.falderal.text.TempFileNames;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The last result of each run, in a folder with a file for each implementation. */
public final class ProjectMemory implements LastResults {
  public static final String FOLDER = ".falderal";

  private static final String GITIGNORE = "*\n";
  private static final int LOCK_TRIES = 100;
  private static final long LOCK_PAUSE = 10_000_000;

  private final File folder;
  private final Map<String, MemoryFile> files = new HashMap<>();

  /** The hashes of the failures that this round has confirmed, by file and test. */
  private final Map<List<Object>, Long> confirmed = new HashMap<>();

  public ProjectMemory(File folder) {
    this.folder = folder;
  }

  @Override
  public Predicate<TestRun> failuresAmong(List<TestRun> matrix) {
    // An edit may give a failing test a new id, and nothing says which of the new tests it is.
    Set<String> withLostFailures = new HashSet<>();
    Lists.group(matrix, ProjectMemory::fileName)
        .forEach(
            (name, runs) -> {
              Map<Long, Entry> lost = new HashMap<>(file(name).entries);
              runs.forEach(it -> lost.remove(key(it)));
              if (lost.values().stream().anyMatch(it -> it.verdict().isFailure())) {
                withLostFailures.add(name);
              }
            });
    return run -> {
      Entry last = entry(run);
      return last == null ? withLostFailures.contains(fileName(run)) : last.verdict().isFailure();
    };
  }

  @Override
  public boolean isConfirmed(RunResult failure) {
    Entry last = entry(failure.run());
    return last != null && last.confirmed() != 0 && last.confirmed() == hash(failure);
  }

  @Override
  public void confirm(RunResult failure) {
    confirmed.put(List.of(fileName(failure.run()), key(failure.run())), hash(failure));
  }

  @Override
  public ResultChanges changesIn(SuiteResults suite) {
    return ResultChanges.of(suite.results(), this::before, "");
  }

  private Before before(TestRun run) {
    Entry last = entry(run);
    if (last == null) {
      return file(fileName(run)).isWhole ? Before.ABSENT : Before.UNKNOWN;
    }
    return last.verdict() == Verdict.SKIPPED
        ? Before.UNKNOWN
        : last.verdict().isMismatch() ? Before.MISSED : Before.MET;
  }

  @Override
  public void save(SuiteResults suite, List<TestRun> unselected) {
    Set<String> partial = Lists.distinct(unselected, ProjectMemory::fileName);
    try {
      for (var results : Lists.group(suite.results(), it -> fileName(it.run())).entrySet()) {
        String name = results.getKey();
        boolean isWhole = suite.isComplete() && !partial.contains(name);
        if (update(file(name), results.getValue(), isWhole)) {
          write(name, results.getValue(), isWhole);
        }
      }
      hideFromGit();
    } catch (IOException ignored) {
      // A round is no worse for not being remembered.
    }
  }

  /** A link may lead to a folder or a file of the user's, so none is written through. */
  private void hideFromGit() throws IOException {
    Path gitignore = folder.toPath().resolve(".gitignore");
    if (gitignore.toFile().length() != GITIGNORE.length()
        && Files.isDirectory(folder.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      Files.deleteIfExists(gitignore);
      Files.writeString(gitignore, GITIGNORE);
    }
  }

  /** Reads the file again under a lock, since another round may have written it meanwhile. */
  private void write(String name, List<RunResult> results, boolean isWhole) throws IOException {
    Files.createDirectories(folder.toPath());
    try (FileChannel lock = new RandomAccessFile(new File(folder, "lock"), "rw").getChannel()) {
      // A round that is suspended may hold the lock for good.
      for (int tries = 0; tries < LOCK_TRIES && !tryLock(lock); tries++) {
        LockSupport.parkNanos(LOCK_PAUSE);
      }
      MemoryFile latest = MemoryFile.read(new File(folder, name));
      update(latest, results, isWhole);
      latest.write(new File(folder, name));
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException noLocksHere) {
      return true;
    }
  }

  /**
   * Says whether that changed anything. Only a round of all the tests forgets those that are gone.
   */
  private boolean update(MemoryFile memory, List<RunResult> results, boolean isWhole) {
    boolean hasChanged = false;
    for (RunResult result : results) {
      long key = key(result.run());
      Entry old = memory.entries.get(key);
      Entry now = entryAfter(result, old);
      if (old == null || old.verdict() != now.verdict() || old.confirmed() != now.confirmed()) {
        memory.entries.put(key, now);
        hasChanged = true;
      }
    }
    if (isWhole) {
      hasChanged |= memory.entries.keySet().retainAll(Lists.distinct(results, it -> key(it.run())));
      hasChanged |= !memory.isWhole;
      memory.isWhole = true;
    }
    return hasChanged;
  }

  private Entry entryAfter(RunResult result, @Nullable Entry old) {
    if (!result.isConclusive()) {
      return requireNonNullElse(old, new Entry(Verdict.SKIPPED, 0));
    } else if (!result.isMismatch()) {
      return new Entry(result.verdict(), 0);
    }
    List<Object> run = List.of(fileName(result.run()), key(result.run()));
    return new Entry(
        result.verdict(), confirmed.getOrDefault(run, old == null ? 0 : old.confirmed()));
  }

  private @Nullable Entry entry(TestRun run) {
    return file(fileName(run)).entries.get(key(run));
  }

  private MemoryFile file(String name) {
    return files.computeIfAbsent(name, it -> MemoryFile.read(new File(folder, name)));
  }

  private static String fileName(TestRun run) {
    return Fingerprint.EMPTY
        .and(run.test().functionality())
        .and(run.implementation().name())
        .toString();
  }

  private static long key(TestRun run) {
    TestId id = run.test().id();
    return Fingerprint.EMPTY.and(id.document()).and(id.selector()).value();
  }

  /** Covers the command, the test and all that came of it. A text that was cut short gives 0. */
  private static long hash(RunResult failure) {
    Outcome outcome = failure.outcome();
    if (failure.mismatch() == null || outcome.flaws().contains(Outcome.Flaw.ABRIDGED)) {
      return 0;
    }
    Fingerprint hash =
        Fingerprint.EMPTY
            .and(failure.implementation().invocation().describe())
            .and(failure.test().contentDigest())
            .and(outcome.describeEnd())
            .and(failure.mismatch().summary())
            .and(TempFileNames.removedFrom(outcome.stdout().exact()))
            .and(TempFileNames.removedFrom(outcome.stderr().exact()));
    // These hold what a normaliser or another implementation gave.
    for (Mismatch.Part part : failure.mismatch().parts()) {
      hash = hash.and(TempFileNames.removedFrom(part.expected() + "\0" + part.actual()));
    }
    return hash.value();
  }
}
