package dev.falderal.store;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.cli.ProjectLoader;
import dev.falderal.engine.Engine;
import dev.falderal.engine.Settings;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.FileTrees;
import dev.falderal.model.Action;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Plan;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.RunResult;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.plan.PlanSettings;
import dev.falderal.plan.TestSelection;
import dev.falderal.run.RunListener;
import dev.falderal.run.Scheduling;
import dev.falderal.testing.Documents;
import dev.falderal.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Random partial rounds of a changing implementation, beside a model of what is remembered. */
class ProjectMemoryProperties {
  private static final List<Integer> LINES = List.of(5, 8, 11, 14);

  /** The lines of the tests that fail, and of those that the command names. */
  record Round(Set<Integer> failing, Set<Integer> named, boolean lastFailed, int jobs) {}

  @Provide
  Arbitrary<List<Round>> rounds() {
    Arbitrary<Set<Integer>> lines = Arbitraries.subsetOf(LINES);
    return Combinators.combine(lines, lines, Arbitraries.of(true, false), Arbitraries.of(1, 2))
        .as(Round::new)
        .list()
        .ofMinSize(2)
        .ofMaxSize(6);
  }

  @Property(tries = 40)
  void itChoosesAndComparesByEachRunsLastResultAndChangesNoVerdict(
      @ForAll("rounds") List<Round> rounds) throws Exception {
    Path folder = Files.createTempDirectory("remembered");
    InProcess files = new InProcess(folder);
    files.write(
        "p.md",
        implementedBy("grep -vxFf failing")
            + testsFor("F")
            + String.join("", Lists.map(LINES, it -> echo(it))));
    Map<Integer, Boolean> failedLast = new HashMap<>();
    try {
      for (Round round : rounds) {
        files.write(
            "failing", "none\n" + String.join("", Lists.map(round.failing, it -> it + "\n")));
        List<Integer> chosen =
            Lists.filter(LINES, it -> round.named.isEmpty() || round.named.contains(it));
        List<Integer> failed = Lists.filter(chosen, it -> failedLast.getOrDefault(it, false));
        List<Integer> run = round.lastFailed && !failed.isEmpty() ? failed : chosen;

        try (Engine engine = new Engine(settings(folder, round), new Cancellation(), it -> {})) {
          Plan plan = engine.plan(engine.read());
          SuiteResults suite = engine.run(plan, plan.groups(), Set.of(), new RunListener() {});
          ResultChanges changes = engine.compareAndRemember(suite, plan);

          List<Integer> failing = Lists.filter(run, round.failing::contains);
          assertThat(lines(suite.results())).isEqualTo(run);
          assertThat(lines(Lists.filter(suite.results(), RunResult::isMismatch)))
              .isEqualTo(failing);
          assertThat(lines(changes.newlyFailing()))
              .isEqualTo(Lists.filter(failing, it -> !failedLast.getOrDefault(it, true)));
          assertThat(lines(changes.newlyPassing()))
              .isEqualTo(Lists.filter(failed, it -> !failing.contains(it)));
          run.forEach(it -> failedLast.put(it, failing.contains(it)));
        }
      }
    } finally {
      FileTrees.remove(folder);
    }
  }

  /** A test in one of two documents. A strict one fails, and has the id of one that is not. */
  record Written(String document, String functionality, String body, boolean isStrict) {
    String text() {
      String rule = isStrict ? "empty" : "ignored";
      return testsFor(functionality)
          + Documents.pragma("Standard error is " + rule + " unless expected")
          + echo(body);
    }
  }

  @Provide
  Arbitrary<List<Written>> passingTests() {
    return Combinators.combine(
            Arbitraries.of("a.md", "b.md"),
            Arbitraries.of("F", "G"),
            Arbitraries.of("x", "y"),
            Arbitraries.just(false))
        .as(Written::new)
        .list()
        .ofMaxSize(4);
  }

  /** Another failure is mended meanwhile, so that a round of only that one would pass. */
  @Property(tries = 60)
  void aFailureIsStillRunWhereverAnEditPutsIt(
      @ForAll("passingTests") List<Written> before,
      @ForAll("passingTests") List<Written> after,
      @ForAll Random random)
      throws Exception {
    Written failing = new Written("a.md", "F", "x", true);
    Written edited =
        List.of(
                failing,
                new Written("b.md", "G", "new", true),
                new Written("a.md", "F", "new", true))
            .get(random.nextInt(3));
    // If a copy takes over its id, an edited test cannot be told from one that was added.
    Assume.that(edited.equals(failing) || !after.contains(new Written("a.md", "F", "x", false)));
    Path folder = Files.createTempDirectory("remembered");
    try {
      assertThat(failuresOf(folder, with(before, failing, random), "cat >&2", false)).isEqualTo(2);
      assertThat(failuresOf(folder, with(after, edited, random), "cat", true)).isEqualTo(1);
    } finally {
      FileTrees.remove(folder);
    }
  }

  private static List<Written> with(List<Written> tests, Written one, Random random) {
    List<Written> all = new ArrayList<>(tests);
    all.add(random.nextInt(tests.size() + 1), one);
    return all;
  }

  private static int failuresOf(Path folder, List<Written> tests, String other, boolean lastFailed)
      throws Exception {
    String noisy = "cat; echo noise >&2";
    String definitions =
        implementedBy(noisy) + implementedBy("G", noisy) + implementedBy("H", other);
    InProcess files =
        new InProcess(folder)
            .write(
                "p.md",
                definitions + Documents.pragma("Include \".\"") + testsFor("H") + echo("other"));
    for (String name : List.of("a.md", "b.md")) {
      files.write(
          name,
          String.join(
              "", Lists.map(Lists.filter(tests, it -> it.document.equals(name)), Written::text)));
    }
    Settings settings = settings(folder, new Round(Set.of(), Set.of(), lastFailed, 1));
    try (Engine engine = new Engine(settings, new Cancellation(), it -> {})) {
      Plan plan = engine.plan(engine.read());
      SuiteResults suite = engine.run(plan, plan.groups(), Set.of(), new RunListener() {});
      engine.compareAndRemember(suite, plan);
      return suite.counts().failures();
    }
  }

  private static List<Integer> lines(List<RunResult> results) {
    return Lists.map(results, it -> it.test().location().line());
  }

  private static Settings settings(Path folder, Round round) throws InvalidSuiteException {
    String project = folder + "/p.md";
    Settings base = ProjectLoader.load(project, Lists.map(round.named, it -> project + ":" + it));
    var selection =
        new TestSelection(
            List.of(),
            false,
            base.plan().selection().lines(),
            project,
            null,
            null,
            round.lastFailed,
            Shard.WHOLE);
    return new Settings(
        base.documents(),
        null,
        new PlanSettings(
            base.plan().overrides(), selection, false, List.of(), null, null, Action.TEST),
        base.limits(),
        new Scheduling(round.jobs, false, false, false),
        null,
        folder + "/memory",
        null);
  }
}
