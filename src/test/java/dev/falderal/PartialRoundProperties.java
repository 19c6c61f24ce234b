package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.Json;
import dev.falderal.testing.Exit;
import dev.falderal.testing.RandomSuite;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** A verdict or a record must not depend on which part of a suite was run. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class PartialRoundProperties {
  private static final String JSON = " --format json";
  private static final String KNOWN = " --known-failures ~/known";
  private static final String RECORD = KNOWN + " --update-known-failures";
  private static final String LOOP = " --rerun-failed ~/last.json --report json=~/last.json";
  private static final List<String> UPDATABLE = List.of("a.md", "b.md");
  private static final List<String> SELECTIONS =
      List.of(
          "",
          "-j2",
          "--shard 1/2",
          "--shard 2/3",
          "--implementation beta --cavalier",
          "--filter same|t1");

  /** Where a run's test is written, and which of the tests there it is. */
  private record Run(String place, Object source, String implementation) {}

  private record Result(List<Object> identity, String verdict) {
    boolean passes() {
      return verdict.equals("pass");
    }
  }

  @Property(seed = "1")
  void aRunHasOneVerdictAndOneIdentityWhateverElseIsRun(@ForAll long seed) throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      assertThat(results(suite.run(JSON, suite.documents())).values())
          .map(Result::passes)
          .isEqualTo(suite.passes());
      suite.run(RECORD, suite.shuffled(suite.documents())).hasStatus(0);
      Map<Run, Result> whole = results(suite.run(KNOWN + JSON, suite.documents()).hasStatus(0));
      assertThat(whole.values()).map(Result::passes).isEqualTo(suite.passes());
      for (String selection : SELECTIONS) {
        Map<Run, Result> part = results(suite.run(selection + KNOWN + JSON, someDocuments(suite)));
        part.values().removeIf(it -> it.verdict.equals("skipped"));
        assertThat(whole.entrySet()).containsAll(part.entrySet());
      }
    }
  }

  @Property(seed = "2")
  void recordingAPartLeavesTheKnownFailuresAsTheyAre(@ForAll long seed) throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      suite.run(RECORD, suite.documents()).hasStatus(0);
      suite.edit();
      suite.run(RECORD, suite.documents()).hasStatus(0);
      String known = suite.command.read("known").replaceAll("\n(?=.)", "\n# why\n");
      assertThat(known.lines().filter(it -> !it.startsWith("#")))
          .hasSize(Collections.frequency(suite.passes(), false));
      suite.command.write("known", known);
      for (String selection : SELECTIONS) {
        suite.run(selection + RECORD, someDocuments(suite));
        assertThat(suite.command.read("known")).isEqualTo(known);
      }
    }
  }

  @Property(seed = "3")
  void aRerunLineSelectsExactlyItsRuns(@ForAll long seed) throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      Exit whole =
          suite.run(
              "-v --format pretty --report json=~/all.json", suite.shuffled(suite.documents()));
      List<Run> failuresAgain = new ArrayList<>();
      for (String line : whole.reruns()) {
        String arguments =
            line.substring("falderal".length()).replaceAll("\\S+\\.(md|sh|txt)", "~/$0");
        Map<Run, Result> again = results(suite.command.run(arguments + JSON));
        assertThat(again.keySet().stream().map(it -> List.of(it.place, it.source)).distinct())
            .as(line)
            .hasSize(1);
        assertThat(again.values()).as(line).noneMatch(Result::passes);
        failuresAgain.addAll(again.keySet());
      }
      assertThat(failuresAgain)
          .containsExactlyInAnyOrderElementsOf(
              failures(suite.command.run("--merge ~/all.json" + JSON)));
    }
  }

  @Property(seed = "4")
  void shardsMergeIntoTheWholeRoundUnlessATestChangedBetweenThem(@ForAll long seed)
      throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      List<String> documents = suite.shuffled(suite.documents());
      for (int i = 1; i <= 3; i++) {
        suite.run("--shard " + i + "/3 --report json=~/" + i + ".json", documents);
      }
      String merge = "--merge ~/3.json ~/1.json ~/2.json";
      assertThat(results(suite.command.run(merge + JSON)))
          .containsExactlyEntriesOf(results(suite.run(JSON, documents)));
      suite.changeOneTest();
      suite.run("--shard 2/3 --report json=~/2.json", documents);
      assertThat(suite.command.run(merge).hasStatus(1).out()).isEmpty();
    }
  }

  @Property(seed = "5", tries = 30)
  void anUpdateNamesEachRunThatItBreaksAndASecondChangesNothing(@ForAll long seed)
      throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      List<String> documents = suite.shuffled(UPDATABLE);
      Map<Run, Result> before = results(suite.run("--report json=~/last.json" + JSON, documents));
      String options =
          "--update --cavalier --format pretty "
              + suite.oneOf(
                  List.of(
                      "-j2",
                      "--rerun-failed ~/last.json",
                      "--implementation beta",
                      "--reference beta"));
      String said = suite.run(options, documents).prints("Total test runs").out();
      for (Run run : failures(suite.run(JSON, documents))) {
        if (before.get(run).passes()) {
          assertThat(said).containsPattern(Pattern.quote(run.place) + "\\b.*" + run.implementation);
        }
      }
      Map<Path, String> files = suite.files();
      suite.run(options, documents);
      assertThat(suite.files()).isEqualTo(files);
    }
  }

  @Property(seed = "6")
  void aKnownFailureStaysKnownThroughAnUpdate(@ForAll long seed) throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      // Two blocks that differ only in their expectations become equal.
      String blocks = block("| echo $N", "= old") + block("| echo $N", "= alpha");
      suite.command.write("a.md", suite.command.read("a.md") + blocks);
      suite.run("--cavalier --implementation beta" + RECORD, UPDATABLE).hasStatus(0);
      Map<Run, Result> before = results(suite.run(KNOWN + JSON, UPDATABLE));
      Map<Run, Result> reported =
          results(
              suite.run("--update --reference alpha" + KNOWN + JSON, suite.shuffled(UPDATABLE)));
      Map<Run, Result> after = results(suite.run("--reference alpha" + KNOWN + JSON, UPDATABLE));
      assertThat(reported).isEqualTo(after);
      before.forEach(
          (run, result) -> {
            if (result.verdict.equals("known-failure")) {
              assertThat(after.get(run).verdict).as("%s", run).isNotEqualTo("fail");
            }
          });
    }
  }

  @Property(seed = "7", tries = 30)
  void noChainOfRerunsForgetsATestThatStillFails(@ForAll long seed) throws IOException {
    try (RandomSuite suite = new RandomSuite(seed)) {
      suite.run("--report json=~/last.json", suite.documents());
      for (int step = 0; step < 4; step++) {
        if (suite.oneOf(List.of(true, false))) {
          suite.edit();
        }
        // After a move, only the document that lost the tests is rerun, or only the other.
        List<String> documents =
            suite.oneOf(List.of(true, false))
                ? List.of(suite.oneOf(suite.moveTests()))
                : someDocuments(suite);
        String selection =
            suite.oneOf(
                Lists.concat(SELECTIONS, List.of("--fail-fast", "--skip same", "~/missing.md")));
        suite.run(selection + LOOP, documents);
      }
      assertThat(failures(suite.run(LOOP + JSON, suite.shuffled(suite.documents()))))
          .containsExactlyInAnyOrderElementsOf(failures(suite.run(JSON, suite.documents())));
    }
  }

  private static List<String> someDocuments(RandomSuite suite) {
    return suite.shuffled(suite.documents()).subList(0, suite.oneOf(List.of(1, 2, 3)));
  }

  private static List<Run> failures(Exit exit) throws IOException {
    Map<Run, Result> results = results(exit);
    results.values().removeIf(it -> !it.verdict.equals("fail"));
    return List.copyOf(results.keySet());
  }

  private static Map<Run, Result> results(Exit exit) throws IOException {
    Map<Run, Result> results = new LinkedHashMap<>();
    for (Json it : Json.parse(exit.out().getBytes(UTF_8)).get("results").items()) {
      Run run =
          new Run(
              it.get("file").text() + ":" + it.get("line").integer(),
              String.valueOf(it.get("test").get("source").value()),
              it.get("implementation").text());
      List<Object> identity =
          Arrays.asList(
              it.get("id").text().replaceFirst("-.*", ""),
              it.get("document").value(),
              it.get("occurrence").value());
      assertThat(results.put(run, new Result(identity, it.get("verdict").text()))).isNull();
    }
    return results;
  }
}
