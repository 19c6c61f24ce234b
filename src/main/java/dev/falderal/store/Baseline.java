package dev.falderal.store;

import dev.falderal.io.DocumentNames;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Location;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.ResultChanges.Before;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The stored results that {@code --baseline} compares a round with. */
public final class Baseline {
  private final SuiteResults stored;
  private final String problem;

  private Baseline(SuiteResults stored, String problem) {
    this.stored = stored;
    this.problem = problem;
  }

  /** One that cannot be read gives only a note, since it must not change the exit status. */
  public static Baseline read(Path file, Diagnostics notes) {
    String problem;
    try {
      SuiteResults stored = ResultsFile.read(file);
      if (stored.isComplete() || !stored.results().isEmpty()) {
        return new Baseline(stored, "");
      }
      problem = "the job that wrote it ran no test";
    } catch (IOException e) {
      problem = IoErrors.of(e);
    }
    notes.note(Location.of(file.toString()), "cannot compare with it: " + problem);
    return new Baseline(SuiteResults.EMPTY, problem);
  }

  public ResultChanges changesIn(SuiteResults suite, TestLocator locator) {
    if (!problem.isEmpty()) {
      return new ResultChanges(
          List.of(), List.of(), "The baseline cannot be used: " + problem + ".");
    }
    Map<String, Integer> before = digests(stored, document -> true);
    Map<String, Integer> now = digests(suite, document -> true);
    int removed = surplus(digests(stored, wouldHaveBeenRead(locator)), now);
    String summary =
        "Since the baseline: %s added, %s removed."
            .formatted(Texts.count(surplus(now, before), "test"), removed);

    Map<String, List<RunResult>> byDigest =
        Lists.group(stored.results(), it -> it.test().id().digest());
    Set<String> implementations = stored.byImplementation().keySet();
    TestLocator then = new TestLocator(stored.scope().inventory(), name -> DocumentSet.EMPTY);
    Function<TestRun, Before> earlier =
        run -> {
          String digest = run.test().id().digest();
          String name = run.implementation().name();
          for (RunResult old : byDigest.getOrDefault(digest, List.of())) {
            if (old.implementation().name().equals(name)
                && locator.refersTo(RecordedRun.of(old.run()), run.test())) {
              return !old.isConclusive()
                  ? Before.UNKNOWN
                  : old.isMismatch() ? Before.MISSED : Before.MET;
            }
          }
          boolean wasThere = then.copies(run.test().id()) >= run.test().id().occurrence();
          return implementations.contains(name) && !wasThere ? Before.ABSENT : Before.UNKNOWN;
        };
    return ResultChanges.of(suite.results(), earlier, summary);
  }

  /** The documents whose tests count as removed if this round lacks them. Others were not read. */
  private Predicate<String> wouldHaveBeenRead(TestLocator now) {
    Set<String> wereIncluded = new HashSet<>();
    for (TestInventory.Item item : stored.scope().inventory().items()) {
      if (now.hasItems(item.document())) {
        wereIncluded.addAll(item.listedDocuments());
      }
    }
    return it -> now.hasItems(it) || wereIncluded.contains(it) || DocumentNames.isAbsent(it);
  }

  /** How many copies of each test some documents had, whether they were run or not. */
  private static Map<String, Integer> digests(SuiteResults suite, Predicate<String> isWanted) {
    Map<String, Integer> copies = new HashMap<>();
    List<TestInventory.Item> items = suite.scope().inventory().items();
    for (TestInventory.Item item : items) {
      if (!item.functionality().isEmpty() && isWanted.test(item.document())) {
        item.digests().forEach(it -> copies.merge(it, 1, Integer::sum));
      }
    }
    // Results from an earlier release have no inventory.
    for (List<RunResult> ofOneTest :
        items.isEmpty() ? suite.byTest() : List.<List<RunResult>>of()) {
      TestId id = ofOneTest.get(0).test().id();
      if (isWanted.test(id.document())) {
        copies.merge(id.digest(), 1, Integer::sum);
      }
    }
    return copies;
  }

  private static int surplus(Map<String, Integer> more, Map<String, Integer> fewer) {
    return more.entrySet().stream()
        .mapToInt(it -> Math.max(0, it.getValue() - fewer.getOrDefault(it.getKey(), 0)))
        .sum();
  }
}
