package dev.falderal.reduce;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.Agreement;
import dev.falderal.io.FileNames;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Outcome;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestSettings;
import dev.falderal.model.Timeout;
import dev.falderal.run.TestExecutor;
import dev.falderal.run.WorkerPool;
import dev.falderal.text.Lists;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shrinks the body of one test and then its input, while it shows the same {@link Symptom}. */
public final class TestReducer {
  private static final Duration MIN_TIMEOUT = Duration.ofMillis(500);
  private static final int TIMEOUT_FACTOR = 5;

  private final List<TestRun> runs;
  private final Expectation expectation;
  private final @Nullable String originalFile;
  private final TestExecutor executor;
  private final int jobs;
  private final Consumer<Reduction> progress;
  private final AtomicInteger made = new AtomicInteger();

  /** Each candidate that was tried, with its outcomes if it showed the symptom. */
  private final Map<Fingerprint, Optional<Map<String, Outcome>>> tried = new ConcurrentHashMap<>();

  private Map<String, Outcome> originalOutcomes = Map.of();

  // The smallest case so far, and what each implementation made of it.
  private Test best;
  private Map<String, Outcome> bestOutcomes = Map.of();

  /** The runs are those of one test. {@code progress} is told of each batch of candidates. */
  public TestReducer(
      List<TestRun> runs, TestExecutor executor, int jobs, Consumer<Reduction> progress) {
    this.runs = Lists.map(runs, TestRun::snapshot);
    this.expectation = runs.get(0).expectation();
    this.originalFile = runs.get(0).test().content().bodyFile();
    this.executor = executor;
    this.jobs = jobs;
    this.progress = progress;
    this.best = this.runs.get(0).test();
  }

  /** If it is cancelled once the symptom is known, it returns the smallest case so far. */
  public Reduction reduce() throws InvalidSuiteException {
    Symptom symptom = confirmSymptom();
    try {
      int before;
      do {
        before = Reduction.size(best);
        shrink(best.body(), body -> candidate(body, best.input()), symptom);
        String input = best.input();
        if (input != null) {
          shrink(input, text -> candidate(best.body(), text), symptom);
        }
      } while (Reduction.size(best) < before);
    } catch (CancellationException e) {
      // The user has waited long enough, and still gets what was found.
    }
    return withAllOutcomes();
  }

  /** Runs the test as it is, and then as a candidate: from a copy, and with a timeout. */
  private Symptom confirmSymptom() throws InvalidSuiteException {
    Test test = best;
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    long longest = 0;
    for (TestRun run : runs) {
      long start = System.nanoTime();
      outcomes.put(run.implementation().name(), outcome(run, test));
      longest = Math.max(longest, System.nanoTime() - start);
    }
    // A candidate's time limit holds for a normaliser too.
    long startOfComparison = System.nanoTime();
    Agreement agreement = agreement(test, outcomes);
    longest = Math.max(longest, System.nanoTime() - startOfComparison);
    Symptom symptom = Symptom.in(outcomes, agreement, messagesOf(test)).orElse(null);
    if (symptom == null) {
      throw nothingToReduce(
          runs.size() < 2
              ? "it does not crash, and a disagreement needs two implementations"
              : "the implementations agree, and none crashes");
    }
    for (Map.Entry<String, Outcome> run : outcomes.entrySet()) {
      Optional<String> crash = run.getValue().crashDescription();
      boolean didNotStart = crash.isPresent() && run.getValue().signal().isEmpty();
      if (didNotStart && symptom.endings().containsKey(run.getKey())) {
        throw nothingToReduce(run.getKey() + " ended with " + crash.orElseThrow());
      }
    }
    TestSettings settings = test.settings();
    // A timeout that is part of the symptom has to stay what it was.
    if (outcomes.values().stream().noneMatch(it -> it.kind() == Outcome.Kind.TIMEOUT)) {
      Duration limit =
          MIN_TIMEOUT.plusMillis(Duration.ofNanos(longest).toMillis() * TIMEOUT_FACTOR);
      settings = settings.withTimeout(new Timeout(limit, false));
    }
    if (originalFile != null && settings.extension().isEmpty()) {
      settings = settings.withExtension(FileNames.extension(originalFile));
    }
    TestContent content = test.content().with(test.body(), test.input(), expectation);
    Test copy =
        new Test(
            test.id(), test.storedId(), test.origin(), test.functionality(), content, settings);
    Optional<Map<String, Outcome>> repeated = attempt(copy, symptom);
    if (repeated.isEmpty()) {
      throw new InvalidSuiteException(
          test.location(),
          "it cannot be reduced: the difference or its error message did not repeat when a copy of the test was run; it may depend on chance, or on the file's name or folder");
    }
    best = copy;
    bestOutcomes = repeated.get();
    originalOutcomes = outcomes;
    return symptom;
  }

  private InvalidSuiteException nothingToReduce(String why) {
    return new InvalidSuiteException(best.location(), "there is nothing to reduce: " + why);
  }

  private Test candidate(String body, @Nullable String input) {
    return best.withContent(best.content().with(body, input, expectation));
  }

  private void shrink(String text, Function<String, Test> toTest, Symptom symptom) {
    TextReducer.Trial trial =
        texts -> firstWanted(Lists.map(texts, toTest), symptom).map(texts::get);
    new TextReducer(text, jobs, trial).reduce();
  }

  /** The index of the first candidate that shows the symptom, which becomes the best so far. */
  private Optional<Integer> firstWanted(List<Test> candidates, Symptom symptom) {
    List<Fingerprint> keys =
        Lists.map(candidates, it -> Fingerprint.EMPTY.and(it.body()).and(it.input()));
    List<Integer> untried =
        IntStream.range(0, keys.size())
            .filter(i -> !tried.containsKey(keys.get(i)) && keys.indexOf(keys.get(i)) == i)
            .boxed()
            .toList();
    WorkerPool.work(
        jobs,
        untried,
        i -> {
          tried.put(keys.get(i), attempt(candidates.get(i), symptom));
          return true;
        });
    Optional<Integer> found = Optional.empty();
    for (int i = 0; i < keys.size() && found.isEmpty(); i++) {
      Optional<Map<String, Outcome>> outcomes = tried.get(keys.get(i));
      if (outcomes == null) {
        throw new CancellationException();
      } else if (outcomes.isPresent()) {
        best = candidates.get(i);
        bestOutcomes = outcomes.get();
        found = Optional.of(i);
      }
    }
    progress.accept(new Reduction(best, bestOutcomes, originalOutcomes, made.get()));
    return found;
  }

  /** The outcomes of a candidate, if it shows the symptom. The first wrong outcome ends the try. */
  private Optional<Map<String, Outcome>> attempt(Test candidate, Symptom symptom) {
    ErrorMessageReader messages = messagesOf(candidate);
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (TestRun run : runs) {
      Symptom.Ending ending = symptom.endings().get(run.implementation().name());
      if (ending != null) {
        Outcome outcome = outcome(run, candidate);
        if (!Symptom.Ending.of(outcome, messages).equals(ending)) {
          return Optional.empty();
        }
        outcomes.put(run.implementation().name(), outcome);
      }
    }
    return symptom.isShownBy(agreement(candidate, outcomes))
        ? Optional.of(outcomes)
        : Optional.empty();
  }

  /** The best case, now also run on the implementations that a crash left out. */
  private Reduction withAllOutcomes() {
    int madeBefore = made.get();
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    try {
      for (TestRun run : runs) {
        Outcome known = bestOutcomes.get(run.implementation().name());
        outcomes.put(run.implementation().name(), known != null ? known : outcome(run, best));
      }
    } catch (CancellationException e) {
      return new Reduction(best, bestOutcomes, originalOutcomes, madeBefore);
    }
    return new Reduction(best, outcomes, originalOutcomes, made.get());
  }

  private Outcome outcome(TestRun run, Test test) {
    made.incrementAndGet();
    TestContent first = runs.get(0).content();
    TestContent own = run.content();
    if (test.content().equals(first)) {
      return executor.outcome(run.withTest(test.withContent(own)));
    }
    // An implementation keeps its own arguments, and its own input if it has one.
    String input = Objects.equals(own.input(), first.input()) ? test.input() : own.input();
    return executor.outcome(
        run.withTest(test.withContent(own.with(test.body(), input, own.expectation()))));
  }

  private ErrorMessageReader messagesOf(Test test) {
    String source = test.body() + "\n" + requireNonNullElse(test.input(), "");
    return new ErrorMessageReader(source, originalFile);
  }

  private Agreement agreement(Test test, Map<String, Outcome> outcomes) {
    return Agreement.of(outcomes, executor.judgeFor(test), expectation.rules());
  }
}
