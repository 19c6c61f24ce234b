package dev.falderal.plan;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.io.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;

/** The user rearranges a folder of documents between reruns of its parts. */
class RerunLoopProperties {
  private static final String LOOP =
      "--cavalier --rerun-failed ~/last.json --report json=~/last.json ~/impl.md ";
  private static final List<String> OPTIONS =
      List.of("", "", "", "--fail-fast ", "--shard 1/2 ", "--implementation impl ");

  /** There are few wordings, so an edit often undoes an earlier one. */
  private record Example(int number, boolean fails, String document, int wording) {
    String text() {
      String body = "test " + number + " wording " + wording;
      return block("| " + body, "= " + (fails ? "wrong" : body));
    }
  }

  private final List<Example> examples = new ArrayList<>();
  private final TreeSet<String> documents = new TreeSet<>();
  private InProcess suite;
  private Random random;

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void aFailureIsNeverForgottenWhileItFails(@ForAll long seed) throws IOException {
    random = new Random(seed);
    suite = new InProcess(Files.createTempDirectory("suite").toRealPath());
    suite.write("impl.md", implementedBy("cat"));
    for (int number = 0; number < 4; number++) {
      examples.add(new Example(number, number < 2, oneOf(List.of("a", "b")), 0));
    }
    // The twin of a failure passes by another rule.
    String rule = pragma("In outputs, \".+\" is replaced by \"wrong\"");
    suite.write("d/twin.md", testsFor("F") + rule + examples.get(0).text());
    save();
    suite.run("--report json=~/last.json ~/impl.md ~/d").hasTotals(5, 2);

    for (int step = 0; step < 6; step++) {
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        edit();
      }
      save();
      String part = random.nextInt(4) == 0 ? "" : "/" + oneOf(List.copyOf(documents)) + ".md";
      suite.run(oneOf(OPTIONS) + LOOP + "~/d" + part);
    }

    String report = suite.run(LOOP + "~/d").out();
    for (Example example : examples) {
      assertThat(report.contains("test " + example.number)).as(report).isEqualTo(example.fails);
    }
  }

  /** Moves, rewords or mends a test, or does several of these. */
  private void edit() {
    Example old = oneOf(examples);
    examples.set(
        old.number,
        new Example(
            old.number,
            old.fails && random.nextInt(5) > 0,
            oneOf(List.of(old.document, "a", "b", "c", "own")),
            random.nextInt(2)));
  }

  private void save() throws IOException {
    examples.forEach(it -> documents.add(it.document));
    for (String name : documents) {
      StringBuilder text =
          new StringBuilder(
              name.equals("own") ? implementedBy("G", "cat") + testsFor("G") : testsFor("F"));
      examples.stream()
          .filter(it -> it.document.equals(name))
          .forEach(it -> text.append(it.text()));
      suite.write("d/" + name + ".md", text.toString());
    }
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @AfterTry
  void startAfresh() {
    FileTrees.remove(suite.folder());
    examples.clear();
    documents.clear();
  }
}
