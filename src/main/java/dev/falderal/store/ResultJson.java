package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.OutcomeJudge;
import dev.falderal.compare.TextComparison;
import dev.falderal.io.Json;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Definition;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationWriter;
import dev.falderal.model.Implementation;
import dev.falderal.model.Invocation;
import dev.falderal.model.Location;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestSettings;
import dev.falderal.model.Verdict;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes and reads the JSON of one result. {@code doc/json.md} describes its fields. */
public final class ResultJson {
  private static final Map<Class<?>, String> SOURCE_KINDS =
      Map.of(
          TestOrigin.WholeFile.class,
          "file",
          TestOrigin.Case.class,
          "case",
          TestOrigin.Example.class,
          "example",
          TestOrigin.Listed.class,
          "listed");

  /** The field that is true where a flag is on. */
  private static final Map<Flag, String> FLAG_FIELDS =
      new EnumMap<>(
          Map.of(
              Flag.EMPTY_STDERR,
              "emptyStderr",
              Flag.STDERR_ONLY,
              "stderrOnly",
              Flag.IGNORE_STATUS,
              "ignoreStatus"));

  private ResultJson() {}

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
    if (result.run().isSkipped()) {
      fields.put("skipReason", result.run().skipReason());
    }
    if (result.verdict().isMismatch()) {
      Outcome outcome = result.outcome();
      fields.put("expected", Texts.abridge(result.expectation().text()));
      fields.put("actual", Texts.abridge(outcome.isFinished() ? outcome.text() : outcome.reason()));
    }
    return fields;
  }

  static Object toJson(RunResult result) {
    Map<String, @Nullable Object> fields = outline(result);
    fields.put("test", toJson(result.run()));
    Invocation invocation = result.implementation().invocation();
    fields.put(
        "definition",
        Json.object(
            "rank", result.implementation().rank(),
            "server", invocation instanceof Invocation.ShellServer,
            "command", invocation.command()));
    if (result.mismatch() != null) {
      fields.put("mismatch", toJson(result.mismatch().abridged(Texts.REPORT_LIMIT)));
    }
    if (result.verdict().isMismatch()) {
      fields.put("outcome", toJson(result.outcome()));
    }
    if (result.firstTry() != null) {
      fields.put("firstTry", toJson(result.firstTry()));
    }
    return fields;
  }

  private static Object toJson(TestRun run) {
    Test test = run.test();
    TestContent content = run.content();
    Expectation expected = content.expectation();
    Map<String, @Nullable Object> fields =
        Json.object(
            "body", content.body(),
            "input", content.input(),
            "succeeds", !expected.isFailure(),
            "output", expected.output(),
            "error", expected.error(),
            "patterns", expected.hasPatterns(),
            "bodyLine", test.origin().bodyLine(),
            "lastLine", test.origin().lastLine(),
            "description", Texts.abridge(test.origin().description()),
            "paragraph", test.origin().caption().get().paragraph());
    if (expected.status() != null) {
      fields.put("status", expected.status());
    }
    List<String> arguments = Lists.concat(test.settings().arguments(), content.arguments());
    if (!arguments.isEmpty()) {
      fields.put("arguments", arguments);
    }
    if (content.hasOwnExpectation()) {
      fields.put("ownExpectation", true);
    }
    if (test.needsAgreement()) {
      fields.put("agreement", true);
    }
    for (Map.Entry<Flag, String> flag : FLAG_FIELDS.entrySet()) {
      if (expected.rules().has(flag.getKey())) {
        fields.put(flag.getValue(), true);
      }
    }
    String kind = SOURCE_KINDS.get(test.origin().getClass());
    if (kind != null) {
      int index = test.origin().declaration().index();
      Location pragma = test.origin().declaration().location();
      fields.put(
          "source",
          Json.object("kind", kind, "file", pragma.file(), "line", pragma.line(), "index", index));
    }
    return fields;
  }

  private static Object toJson(Mismatch mismatch) {
    Stream<Object> parts =
        mismatch.parts().stream()
            .map(
                it ->
                    Json.object(
                        "label", it.label(), "expected", it.expected(), "actual", it.actual()));
    return Json.object("summary", mismatch.summary(), "detail", mismatch.detail(), "parts", parts);
  }

  private static Object toJson(Outcome whole) {
    Outcome outcome = whole.abridged(Texts.REPORT_LIMIT);
    return Json.object(
        "kind", Texts.word(outcome.kind()),
        "status", outcome.status(),
        "output", outcome.output(),
        "error", outcome.error(),
        "reason", outcome.reason());
  }

  static RunResult fromJson(Json json) throws Json.MalformedException {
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
    String skipReason =
        verdict == Verdict.SKIPPED
            ? requireNonNullElse(json.get("skipReason").textOrNull(), TestRun.GATE_CLOSED)
            : null;
    Outcome outcome = verdict.isMismatch() ? outcome(json.get("outcome")) : Outcome.NONE;
    TestRun run = new TestRun(test, implementation, skipReason);
    return new RunResult(
        run,
        verdict,
        outcome,
        verdict.isMismatch() ? mismatch(json.get("mismatch"), run.expectation(), outcome) : null,
        Duration.ofNanos(Math.round(json.get("duration").number() * 1e9)),
        json.get("firstTry").isNull() ? null : outcome(json.get("firstTry")));
  }

  private static Test test(Json result, Json test) throws Json.MalformedException {
    return new Test(
        result.get("id").text(),
        origin(result, test),
        result.get("functionality").text(),
        new TestContent(
            test.get("body").text(),
            test.get("input").textOrNull(),
            test.get("arguments").textsOrEmpty(),
            expectation(test),
            !test.get("ownExpectation").isNull(),
            null,
            null),
        TestSettings.DEFAULT);
  }

  private static TestOrigin origin(Json result, Json test) throws Json.MalformedException {
    List<String> headings = result.get("headings").texts();
    TestCaption caption =
        new TestCaption(headings, test.get("paragraph").text(), result.get("title").text());
    Location location = location(result);
    int bodyLine = test.get("bodyLine").integer();
    int lastLine = test.get("lastLine").integer();
    String description = test.get("description").text();
    Json source = test.get("source");
    if (source.isNull()) {
      // Only a scenario expects no text.
      return test.get("output").isNull() && test.get("error").isNull()
          ? new TestOrigin.Scenario(
              location, bodyLine, lastLine, description, () -> caption, UnaryOperator.identity())
          : new TestOrigin.Block(
              location, bodyLine, lastLine, description, () -> caption, ExpectationWriter.none());
    }
    var pragma = new TestOrigin.Declaration(location(source), source.get("index").integer());
    return switch (source.get("kind").text()) {
      case "file" ->
          new TestOrigin.WholeFile(
              location, pragma, () -> caption, List::of, ExpectationWriter.none());
      case "case" ->
          new TestOrigin.Case(
              location, pragma, lastLine, description, () -> caption, ExpectationWriter.none());
      case "example" ->
          new TestOrigin.Example(location, pragma, lastLine, description, () -> caption);
      case "listed" ->
          new TestOrigin.Listed(location, pragma, description, () -> caption, List::of, null);
      default -> throw unknownWord(source.get("kind"));
    };
  }

  private static Location location(Json json) throws Json.MalformedException {
    return new Location(Location.plain(json.get("file").text()), json.get("line").integer());
  }

  private static Expectation expectation(Json test) throws Json.MalformedException {
    if (!test.get("agreement").isNull()) {
      return new Expectation.Agreement(TextComparison.DEFAULT_RULES);
    }
    ComparisonRules rules = TextComparison.DEFAULT_RULES.withPatterns(PatternSyntax.BRACES);
    for (Map.Entry<Flag, String> flag : FLAG_FIELDS.entrySet()) {
      rules = rules.with(flag.getKey(), !test.get(flag.getValue()).isNull());
    }
    return Expectation.of(
        test.get("succeeds").bool(),
        test.get("output").textOrNull(),
        test.get("error").textOrNull(),
        test.get("status").integerOrNull(),
        test.get("patterns").bool(),
        rules);
  }

  private static Mismatch mismatch(Json json, Expectation expected, Outcome outcome)
      throws Json.MalformedException {
    if (json.isNull()) {
      return judgeAgain(expected, outcome);
    }
    List<Mismatch.Part> parts = new ArrayList<>();
    for (Json part : json.get("parts").items()) {
      String expectedText = part.get("expected").textOrNull();
      parts.add(
          new Mismatch.Part(part.get("label").text(), expectedText, part.get("actual").text()));
    }
    return new Mismatch(json.get("summary").text(), json.get("detail").text(), parts);
  }

  /** A release that stored no mismatch had only one rule besides the defaults: --exact-error. */
  private static Mismatch judgeAgain(Expectation expected, Outcome outcome)
      throws Json.MalformedException {
    try {
      Mismatch found = OutcomeJudge.WITHOUT_COMMANDS.judge(expected, outcome);
      Expectation exact =
          expected.with(
              expected.output(),
              expected.error(),
              expected.rules().withError(TextComparison.WHOLE));
      return found != null
          ? found
          : requireNonNullElse(
              OutcomeJudge.WITHOUT_COMMANDS.judge(exact, outcome),
              new Mismatch("wrong outcome", "", List.of()));
    } catch (IllegalArgumentException e) {
      throw new Json.MalformedException("bad pattern: " + e.getMessage());
    }
  }

  private static Outcome outcome(Json json) throws Json.MalformedException {
    return new Outcome(
        constant(json.get("kind"), Outcome.Kind.values()),
        json.get("status").integerOrNull(),
        CapturedOutput.of(json.get("output").text()),
        CapturedOutput.of(json.get("error").text()),
        json.get("reason").text(),
        Set.of());
  }

  static <T extends Enum<T>> T constant(Json json, T[] constants) throws Json.MalformedException {
    for (T constant : constants) {
      if (Texts.word(constant).equals(json.text())) {
        return constant;
      }
    }
    throw unknownWord(json);
  }

  private static Json.MalformedException unknownWord(Json json) throws Json.MalformedException {
    return new Json.MalformedException(
        json.name() + " cannot be " + Texts.oneLine(json.text(), 40));
  }
}
