package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.UserFiles;
import dev.falderal.model.Document;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.LastResults;
import dev.falderal.model.Location;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.Plan;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.ResultChanges.Before;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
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
import java.util.ArrayList;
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
  public Predicate<TestRun> failuresAmong(List<Document> read) {
    Predicate<TestId> isGone = goneFrom(read, Document.testsOf(read));
    // Copies of a test can change places, so the failure of one counts for all in its document.
    Set<List<String>> failed = new HashSet<>();
    List<TestId> gone = new ArrayList<>();
    for (String name : savedFiles()) {
      file(name)
          .entries
          .forEach(
              (id, last) -> {
                if (last.verdict().isFailure()) {
                  failed.add(List.of(name, id.document(), id.digest()));
                  gone.addAll(isGone.test(id) ? List.of(id) : List.of());
                }
              });
    }
    // An edit may give a failing test a new id, and nothing says which of the new tests it is.
    return run ->
        failed.contains(
                List.of(fileName(run), run.test().id().document(), run.test().id().digest()))
            || (!gone.isEmpty() && !knows(run));
  }

  /**
   * A test of a document that was not read, such as one outside the project, may still be there.
   */
  private static Predicate<TestId> goneFrom(List<Document> read, List<Test> tests) {
    Set<TestId> ids = Lists.distinct(tests, Test::id);
    Map<String, Boolean> wouldShow = new HashMap<>();
    read.forEach(it -> wouldShow.put(Location.plain(it.name()), true));
    return id -> !ids.contains(id) && wouldShow.computeIfAbsent(id.document(), UserFiles::isAbsent);
  }

  private List<String> savedFiles() {
    return Lists.filter(
        List.of(requireNonNullElse(folder.list(), new String[0])),
        it -> it.matches("[0-9a-f]{16}"));
  }

  @Override
  public boolean knows(TestRun run) {
    return entry(run) != null;
  }

  @Override
  public boolean isConfirmed(RunResult failure) {
    Entry last = entry(failure.run());
    return last != null && last.confirmed() != 0 && last.confirmed() == hash(failure);
  }

  @Override
  public void confirm(RunResult failure) {
    confirmed.put(List.of(fileName(failure.run()), failure.test().id()), hash(failure));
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
  public void save(SuiteResults suite, Plan plan) {
    Map<String, List<RunResult>> made = Lists.group(suite.results(), it -> fileName(it.run()));
    Set<String> partial = Lists.distinct(plan.unselected(), ProjectMemory::fileName);
    // A test that is gone is forgotten only once every test that may have replaced it has been run.
    Set<TestId> chosen = Lists.distinct(plan.groups(), it -> it.test().id());
    boolean hadEveryTest =
        suite.isComplete()
            && plan.unselected().stream().allMatch(it -> chosen.contains(it.test().id()));

    Predicate<TestId> isGone =
        hadEveryTest
            ? goneFrom(plan.documents(), Document.testsOf(suite.documents()))
            : id -> false;
    try {
      for (var results : made.entrySet()) {
        String name = results.getKey();
        boolean isWhole = hadEveryTest && !partial.contains(name);
        if (update(file(name), results.getValue(), isWhole ? isGone : null)) {
          write(name, results.getValue(), isWhole ? isGone : null);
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
  private void write(String name, List<RunResult> results, @Nullable Predicate<TestId> isGone)
      throws IOException {
    Files.createDirectories(folder.toPath());
    try (FileChannel lock = new RandomAccessFile(new File(folder, "lock"), "rw").getChannel()) {
      // A round that is suspended may hold the lock for good.
      for (int tries = 0; tries < LOCK_TRIES && !tryLock(lock); tries++) {
        LockSupport.parkNanos(LOCK_PAUSE);
      }
      if (file(name).isOutOfDate()) {
        files.remove(name);
        update(file(name), results, isGone);
      }
      file(name).write();
    }
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException noLocksHere) {
      return true;
    }
  }

  /** Says whether that changed anything. Only a whole round says which tests are gone. */
  private boolean update(
      MemoryFile memory, List<RunResult> results, @Nullable Predicate<TestId> isGone) {
    boolean hasChanged = false;
    for (RunResult result : results) {
      Entry old = memory.entries.get(result.test().id());
      Entry now = entryAfter(result, old);
      if (old == null || old.verdict() != now.verdict() || old.confirmed() != now.confirmed()) {
        memory.entries.put(result.test().id(), now);
        hasChanged = true;
      }
    }
    if (isGone != null) {
      hasChanged |= memory.entries.keySet().removeIf(isGone);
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
    List<Object> run = List.of(fileName(result.run()), result.test().id());
    return new Entry(
        result.verdict(), confirmed.getOrDefault(run, old == null ? 0 : old.confirmed()));
  }

  private @Nullable Entry entry(TestRun run) {
    return file(fileName(run)).entries.get(run.test().id());
  }

  private MemoryFile file(String name) {
    return files.computeIfAbsent(name, it -> new MemoryFile(new File(folder, name)));
  }

  private static String fileName(TestRun run) {
    return Fingerprint.EMPTY
        .and(run.test().functionality())
        .and(run.implementation().name())
        .toString();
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
