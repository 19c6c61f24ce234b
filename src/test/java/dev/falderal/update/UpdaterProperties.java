package dev.falderal.update;

import static dev.falderal.testing.Documents.testsFor;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.compare.TextComparison;
import dev.falderal.document.DocumentFile;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.UserFiles;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Outcome;
import dev.falderal.model.Plan;
import dev.falderal.model.RoundScope;
import dev.falderal.model.RunResult;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestRun;
import dev.falderal.testing.Documents;
import dev.falderal.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class UpdaterProperties {
  /** Each takes the number of its test as a body. */
  private static final List<String> STYLES =
      List.of(
          "    | #\n    = old\n    = er\n\n",
          "\t| #\n\t+ i\n\t? old\n\n",
          "    #\n    ===> old\n\n",
          "    #\n    <= i\n    ?> old\n\n",
          "    | #\n    = old\n    ? old\n\n",
          "  ```falderal\n  | #\n  = old\n  ```\n\n");

  record Case(String style, boolean succeeds, String text) {}

  @Provide
  Arbitrary<List<Case>> cases() {
    Arbitrary<String> texts =
        Arbitraries.of(
                "a", "é", "😀", " ", "\t", "\n", "\n", "= ", "| ", "===> ", "-> ", "```", "{{",
                "\u2028")
            .list()
            .ofMaxSize(8)
            .map(it -> String.join("", it));
    return Combinators.combine(Arbitraries.of(STYLES), Arbitraries.of(true, false), texts)
        .as(Case::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<Function<String, byte[]>> savings() {
    return Combinators.combine(
            Arbitraries.of(UTF_8, UTF_16LE, UTF_16BE),
            Arbitraries.of("", "\uFEFF"),
            Arbitraries.of("\n", "\r\n", "\r"),
            Arbitraries.of(true, false))
        .as(
            (charset, mark, ending, trimmed) ->
                text ->
                    (mark + (trimmed ? text.stripTrailing() : text))
                        .replace("\n", ending)
                        .getBytes(charset));
  }

  @Property(seed = "7", tries = 400)
  void afterAnUpdateTheSuitePassesAndAnotherChangesNothing(
      @ForAll("cases") List<Case> cases, @ForAll("savings") Function<String, byte[]> saving)
      throws Exception {
    String tests =
        IntStream.range(0, cases.size())
            .mapToObj(i -> "Prose " + i + ".  \n\n" + cases.get(i).style().replace("#", "" + i))
            .collect(Collectors.joining());
    Path file =
        Files.write(Files.createTempFile("update", ".md"), saving.apply(testsFor("F") + tests));
    try {
      List<String> prose = prose(file);
      assertThat(update(file, cases))
          .hasSameSizeAs(cases)
          .allMatch(line -> line.contains(": updated"));
      byte[] once = Files.readAllBytes(file);
      assertThat(update(file, cases)).isEmpty();
      assertThat(Files.readAllBytes(file)).isEqualTo(once);
      assertThat(prose(file)).isEqualTo(prose);
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> prose(Path file) throws IOException {
    return Documents.parse(Files.readAllBytes(file))
        .document()
        .prose()
        .get()
        .lines()
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Every change and refusal, of which a failing test draws one or the other. */
  private static List<String> update(Path file, List<Case> cases) throws IOException {
    DocumentFile source =
        DocumentFile.parse(
            file.toString(), Files.readAllBytes(file), TextComparison.EXACT_ERROR_RULES);
    Document document =
        DocumentSet.of(List.of(source.document()), List.of()).numbered().documents().get(0);
    List<RunResult> results = new ArrayList<>();
    for (var test : document.tests()) {
      Case made = cases.get(Integer.parseInt(test.body()));
      Outcome outcome = Outcome.finished(made.succeeds(), made.text(), made.text());
      results.add(
          RunResult.judged(
              TestRun.of(test, Runs.of("", "").implementation()),
              outcome,
              OutcomeJudge.WITHOUT_COMMANDS.judge(test.content().expectation(), outcome),
              Duration.ZERO));
    }
    assertThat(results).hasSameSizeAs(cases);
    List<String> said = new ArrayList<>();
    List<Document> documents = List.of(document);
    Plan plan =
        new Plan(
            documents,
            List.of(),
            List.of(),
            List.of(),
            new RoundScope(TestInventory.EMPTY, Shard.WHOLE, ""),
            run -> false,
            test -> false,
            null,
            null);
    SuiteResults suite = SuiteResults.EMPTY.with(documents, results, SuiteResults.Ending.COMPLETE);
    UpdateProposal proposal =
        new UpdateProposer(
                plan,
                test -> OutcomeJudge.WITHOUT_COMMANDS,
                new ExpectationFileGuard(DocumentSet.EMPTY))
            .propose(suite, test -> true);
    new UpdatedSuite(plan, suite)
        .save(
            proposal,
            UserFiles::apply,
            () -> false,
            it -> said.add(it.done(CallersFolder.SAME)),
            it -> said.add(it.toString()));
    said.removeIf(line -> line.contains("warning: the error had no text"));
    return said;
  }
}
