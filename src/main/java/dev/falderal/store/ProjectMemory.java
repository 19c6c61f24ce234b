package dev.falderal.store;

import static dev.falderal.store.MemoryFolder.fileName;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.DocumentNames;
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
import dev.falderal.store.MemoryTable.Entry;
import dev.falderal.text.Lists;
import dev.falderal.text.TempFileNames;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers questions from the last result of each run, and decides what to remember of a round. */
public final class ProjectMemory implements LastResults {
  public static final String FOLDER = ".falderal";

  private final MemoryFolder folder;

  /** The hashes of the failures that this round has confirmed. */
  private final Map<TestRun.Key, Long> confirmed = new HashMap<>();

  public ProjectMemory(File folder) {
    this.folder = new MemoryFolder(folder);
  }

  @Override
  public Predicate<TestRun> failuresAmong(List<Document> read) {
    Predicate<TestId> isGone = goneFrom(read, Document.testsOf(read));
    Map<String, Set<TestId>> failedByFile = new HashMap<>();
    for (String name : folder.fileNames()) {
      failedByFile.put(name, folder.file(name).failures());
    }
    // An edit may give a failing test a new id, and nothing says which of the new tests it is.
    boolean runsNewTests = failedByFile.values().stream().flatMap(Set::stream).anyMatch(isGone);
    // Copies of a test can change places, so the failure of one counts for all in its document.
    failedByFile.replaceAll((name, ids) -> Lists.distinct(ids, ProjectMemory::firstCopy));
    return run ->
        failedByFile.getOrDefault(fileName(run), Set.of()).contains(firstCopy(run.test().id()))
            || (runsNewTests && !knows(run));
  }

  private static TestId firstCopy(TestId id) {
    return new TestId(id.digest(), id.document(), 1);
  }

  /** A test is gone if it is not among these, and its document was read or has been deleted. */
  private static Predicate<TestId> goneFrom(List<Document> read, List<Test> tests) {
    Set<TestId> ids = Lists.distinct(tests, Test::id);
    Map<String, Boolean> isReadOrDeleted = new HashMap<>();
    read.forEach(it -> isReadOrDeleted.put(Location.plain(it.name()), true));
    return id ->
        !ids.contains(id)
            && isReadOrDeleted.computeIfAbsent(id.document(), DocumentNames::isAbsent);
  }

  @Override
  public boolean knows(TestRun run) {
    return entry(run) != null;
  }

  @Override
  public boolean hasChanged(RunResult result) {
    long last = confirmedBefore(result.run());
    return last != 0 && !result.run().isSkipped() && last != hash(result);
  }

  @Override
  public boolean isConfirmed(RunResult failure) {
    long last = confirmedBefore(failure.run());
    return last != 0 && last == hash(failure);
  }

  private long confirmedBefore(TestRun run) {
    Entry last = entry(run);
    return last == null ? 0 : last.confirmed();
  }

  @Override
  public void confirm(RunResult failure) {
    confirmed.put(failure.run().key(), hash(failure));
  }

  @Override
  public ResultChanges changesIn(SuiteResults suite) {
    return ResultChanges.of(suite.results(), this::before, "");
  }

  private Before before(TestRun run) {
    Entry last = entry(run);
    if (last == null) {
      return folder.file(fileName(run)).isWhole() ? Before.ABSENT : Before.UNKNOWN;
    } else if (last.verdict() == Verdict.SKIPPED) {
      return Before.UNKNOWN;
    }
    return last.verdict().isMismatch() ? Before.MISSED : Before.MET;
  }

  @Override
  public void save(SuiteResults suite, Plan plan) {
    Map<String, List<RunResult>> byFile = Lists.group(suite.results(), it -> fileName(it.run()));
    Set<String> wholeFiles = wholeFiles(suite, plan);
    Predicate<TestId> isGone =
        wholeFiles.isEmpty()
            ? id -> false
            : goneFrom(plan.documents(), Document.testsOf(suite.documents()));
    try {
      for (var results : byFile.entrySet()) {
        folder.update(
            results.getKey(),
            file -> {
              boolean hasChanged = record(results.getValue(), file);
              if (wholeFiles.contains(results.getKey())) {
                hasChanged |= file.markWhole(isGone);
              }
              return hasChanged;
            });
      }
      folder.hideFromGit();
    } catch (IOException ignored) {
      // A round is no worse for not being remembered.
    }
  }

  /** The files that may forget a test that is gone, as all that may have replaced it were run. */
  private static Set<String> wholeFiles(SuiteResults suite, Plan plan) {
    Set<TestId> chosen = Lists.distinct(plan.groups(), it -> it.test().id());
    if (!suite.isComplete()
        || !plan.unselected().stream().allMatch(it -> chosen.contains(it.test().id()))) {
      return Set.of();
    }
    Set<String> names = Lists.distinct(suite.results(), it -> fileName(it.run()));
    plan.unselected().forEach(it -> names.remove(fileName(it)));
    return names;
  }

  /** Says whether that changed the file. */
  private boolean record(List<RunResult> results, MemoryFile file) {
    boolean hasChanged = false;
    for (RunResult result : results) {
      TestId id = result.test().id();
      hasChanged |= file.put(id, entryAfter(result, file.get(id)));
    }
    return hasChanged;
  }

  private Entry entryAfter(RunResult result, @Nullable Entry old) {
    if (!result.isConclusive()) {
      return requireNonNullElse(old, new Entry(Verdict.SKIPPED));
    } else if (!result.isMismatch()) {
      return new Entry(result.verdict());
    }
    long earlier = old == null ? 0 : old.confirmed();
    return new Entry(result.verdict(), confirmed.getOrDefault(result.run().key(), earlier));
  }

  private @Nullable Entry entry(TestRun run) {
    return folder.file(fileName(run)).get(run.test().id());
  }

  /** Hashes the command, the test and its outcome. A pass or an abridged output gives 0. */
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
