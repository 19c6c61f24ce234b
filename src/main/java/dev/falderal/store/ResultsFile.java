package dev.falderal.store;

import dev.falderal.io.Json;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationWriter;
import dev.falderal.model.Implementation;
import dev.falderal.model.Invocation;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.Shard;
import dev.falderal.model.StreamText;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestRun;
import dev.falderal.model.Texts;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and writes results as JSON. {@code doc/json.md} describes the format. */
public final class ResultsFile {
  private static final int FORMAT = 1;

  private ResultsFile() {}

  public static void write(SuiteResults suite, Writer out) throws IOException {
    Json.write(
        Json.object(
            "format",
            FORMAT,
            "ending",
            word(suite.ending()),
            "warned",
            suite.warned(),
            "problems",
            suite.problems(),
            "plan",
            suite.fingerprint(),
            "shard",
            Json.object("index", suite.shard().index(), "count", suite.shard().count()),
            "summary",
            summary(suite),
            "results",
            suite.results().stream().map(ResultsFile::toJson),
            "documents",
            suite.documents().stream()
                .map(it -> Json.object("file", it.name(), "prose", it.prose().get()))),
        out);
  }

  private static Object summary(SuiteResults suite) {
    VerdictCounts counts = suite.counts();
    Verdict verdict =
        suite.isComplete() || counts.failures() > 0 ? counts.verdict() : Verdict.ERROR;
    Map<String, @Nullable Object> summary = Json.object("verdict", verdict.word());
    summary.putAll(counts(counts));
    return summary;
  }

  /** The classic totals, and the count of each verdict. */
  public static Map<String, @Nullable Object> counts(VerdictCounts counts) {
    Map<String, @Nullable Object> fields =
        Json.object("runs", counts.runs(), "failures", counts.failures());
    for (Verdict verdict : Verdict.values()) {
      fields.put(verdict.word(), counts.count(verdict));
    }
    return fields;
  }

  /** The fields that say which run it is. */
  public static Map<String, @Nullable Object> identity(TestRun run) {
    Test test = run.test();
    return Json.object(
        "id", test.id(),
        "file", test.location().file(),
        "line", test.location().line(),
        "headings", test.headings(),
        "title", test.title(),
        "functionality", test.functionality(),
        "implementation", run.implementation().name());
  }

  /** The fields that say which run a result is of, its verdict, and what went wrong. */
  public static Map<String, @Nullable Object> outline(RunResult result) {
    Map<String, @Nullable Object> fields = identity(result.run());
    fields.put("verdict", result.verdict().word());
    fields.put("duration", BigDecimal.valueOf(result.duration().toNanos() / 1000, 6));
    if (result.verdict().isMismatch()) {
      Outcome outcome = result.outcome();
      fields.put("expected", Texts.abridge(result.test().expectation().text()));
      fields.put("actual", Texts.abridge(outcome.isFinished() ? outcome.text() : outcome.reason()));
    }
    return fields;
  }

  private static Object toJson(RunResult result) {
    Map<String, @Nullable Object> fields = outline(result);
    Test test = result.test();
    Expectation expected = test.expectation();
    fields.put(
        "test",
        Json.object(
            "body", test.body(),
            "input", test.input(),
            "succeeds", expected.succeeds(),
            "output", expected.output(),
            "error", expected.error(),
            "patterns", expected.patterns(),
            "bodyLine", test.origin().bodyLine(),
            "lastLine", test.origin().lastLine(),
            "description", Texts.abridge(test.origin().description()),
            "paragraph", test.origin().caption().get().paragraph()));
    Invocation invocation = result.implementation().invocation();
    fields.put(
        "definition",
        Json.object(
            "rank", result.implementation().rank(),
            "server", invocation instanceof Invocation.ShellServer,
            "command", invocation.command()));
    if (result.verdict().isMismatch()) {
      fields.put("outcome", toJson(result.outcome()));
    }
    if (result.firstTry() != null) {
      fields.put("firstTry", toJson(result.firstTry()));
    }
    return fields;
  }

  private static Object toJson(Outcome whole) {
    Outcome outcome = whole.abridged(Texts.REPORT_LIMIT);
    return Json.object(
        "kind",
        word(outcome.kind()),
        "status",
        outcome.status(),
        "output",
        outcome.output(),
        "error",
        outcome.error(),
        "reason",
        outcome.reason());
  }

  static SuiteResults read(Path file) throws IOException {
    Json root;
    try (InputStream in = Files.newInputStream(file)) {
      root = Json.parse(in);
    }
    int format = root.get("format").integer();
    if (format != FORMAT) {
      throw new Json.MalformedException(
          "it is in format " + format + ", and this falderal reads format 1; use a newer one");
    }
    List<Document> documents = new ArrayList<>();
    for (Json document : root.get("documents").items()) {
      String prose = document.get("prose").text();
      documents.add(
          new Document(
              Location.plain(document.get("file").text()),
              List.of(),
              List.of(),
              Map.of(),
              List.of(),
              () -> prose,
              ExpectationWriter.READ_ONLY));
    }
    List<RunResult> results = new ArrayList<>();
    for (Json result : root.get("results").items()) {
      results.add(result(result));
    }
    Shard shard =
        new Shard(
            root.get("shard").get("index").integer(), root.get("shard").get("count").integer());
    SuiteResults suite =
        new SuiteResults(
            documents,
            results,
            constant(root.get("ending"), SuiteResults.Ending.values()),
            shard,
            root.get("plan").text(),
            root.get("warned").bool(),
            List.of());
    Json summary = root.get("summary");
    if (summary.get("runs").integer() != suite.counts().runs()
        || summary.get("failures").integer() != suite.counts().failures()
        || !shard.isValid()) {
      throw new Json.MalformedException("its summary does not fit its results");
    }
    return suite;
  }

  private static RunResult result(Json json) throws Json.MalformedException {
    Test test = test(json, json.get("test"));
    Json definition = json.get("definition");
    String name = json.get("implementation").text();
    String command = definition.get("command").text();
    Invocation invocation =
        definition.get("server").bool()
            ? new Invocation.ShellServer(command)
            : new Invocation.ShellCommand(command);
    Implementation implementation =
        new Implementation(
            name,
            definition.get("rank").integer(),
            Definition.of(test.functionality(), name, invocation, null));
    Verdict verdict = constant(json.get("verdict"), Verdict.values());
    return new RunResult(
        new TestRun(test, implementation, verdict == Verdict.SKIPPED),
        verdict,
        verdict.isMismatch() ? outcome(json.get("outcome")) : Outcome.NONE,
        Duration.ofNanos(Math.round(json.get("duration").number() * 1e9)),
        json.get("firstTry").isNull() ? null : outcome(json.get("firstTry")));
  }

  private static Test test(Json result, Json test) throws Json.MalformedException {
    List<String> headings = new ArrayList<>();
    for (Json heading : result.get("headings").items()) {
      headings.add(heading.text());
    }
    TestCaption caption =
        new TestCaption(headings, test.get("paragraph").text(), result.get("title").text());
    return new Test(
        result.get("id").text(),
        new TestOrigin(
            new Location(Location.plain(result.get("file").text()), result.get("line").integer()),
            test.get("bodyLine").integer(),
            test.get("lastLine").integer(),
            test.get("description").text(),
            () -> caption,
            test.get("output").isNull() && test.get("error").isNull(),
            UnaryOperator.identity()),
        result.get("functionality").text(),
        test.get("body").text(),
        test.get("input").textOrNull(),
        new Expectation(
            test.get("succeeds").bool(),
            test.get("output").textOrNull(),
            test.get("error").textOrNull(),
            test.get("patterns").bool(),
            ComparisonRules.DEFAULT),
        null);
  }

  private static Outcome outcome(Json json) throws Json.MalformedException {
    return new Outcome(
        constant(json.get("kind"), Outcome.Kind.values()),
        json.get("status").isNull() ? null : json.get("status").integer(),
        StreamText.of(json.get("output").text()),
        StreamText.of(json.get("error").text()),
        json.get("reason").text(),
        Set.of());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T extends Enum<T>> T constant(Json json, T[] constants)
      throws Json.MalformedException {
    for (T constant : constants) {
      if (word(constant).equals(json.text())) {
        return constant;
      }
    }
    throw new Json.MalformedException(json.name() + " cannot be " + Texts.oneLine(json.text(), 40));
  }
}
