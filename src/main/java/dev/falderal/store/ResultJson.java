package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.Json;
import dev.falderal.model.Definition;
import dev.falderal.model.Implementation;
import dev.falderal.model.Invocation;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import dev.falderal.text.Texts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads the JSON of one result. {@code doc/json.md} describes its fields. */
public final class ResultJson {

  private ResultJson() {}

  /** The fields that say which run it is. */
  public static Map<String, @Nullable Object> identity(TestRun run) {
    Test test = run.test();
    return Json.object(
        "id", test.storedId(),
        "document", test.id().document(),
        "occurrence", test.id().occurrence(),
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
    if (result.isMismatch()) {
      Outcome outcome = result.outcome();
      fields.put("expected", Texts.abridge(result.expectation().text()));
      fields.put("actual", Texts.abridge(outcome.isFinished() ? result.text() : outcome.reason()));
    }
    return fields;
  }

  static Object toJson(RunResult result) {
    Map<String, @Nullable Object> fields = outline(result);
    fields.put("test", TestJson.toJson(result.run()));
    Invocation invocation = result.implementation().invocation();
    fields.put(
        "definition",
        Json.object(
            "rank", result.implementation().rank(),
            "server", invocation instanceof Invocation.ShellServer,
            "command", invocation.command()));
    if (result.mismatch() != null) {
      fields.put("mismatch", OutcomeJson.toJson(result.mismatch().abridged(Texts.REPORT_LIMIT)));
    }
    if (result.isMismatch()) {
      fields.put("outcome", OutcomeJson.toJson(result.outcome()));
    }
    if (result.outcome().flaws().contains(Outcome.Flaw.AGREED_WITH_ONLY_SOME)) {
      fields.put("agreedWithOnlySome", true);
    }
    if (result.firstTry() != null) {
      fields.put("firstTry", OutcomeJson.toJson(result.firstTry()));
    }
    return fields;
  }

  static RunResult fromJson(Json json) throws Json.MalformedException {
    Test test = TestJson.fromJson(json);
    Json definition = json.get("definition");
    String name = json.get("implementation").text();
    String command = definition.get("command").text();
    Invocation invocation =
        definition.get("server").bool()
            ? new Invocation.ShellServer(command)
            : new Invocation.ShellCommand(command);
    Definition defined = Definition.of(test.functionality(), name, invocation, null);
    var implementation = new Implementation(name, definition.get("rank").integer(), defined);
    Verdict verdict = json.get("verdict").oneOf(Verdict.values());
    String reason = requireNonNullElse(json.get("skipReason").textOrNull(), TestRun.GATE_CLOSED);
    Outcome outcome =
        verdict.isMismatch() ? OutcomeJson.outcome(json.get("outcome")) : Outcome.NONE;
    TestRun run = TestRun.of(test, implementation);
    if (verdict == Verdict.SKIPPED) {
      run = reason.equals(TestRun.GATE_CLOSED) ? run.withGateClosed() : run.skipped(reason);
    }
    return new RunResult(
        run,
        outcome.with(Outcome.Flaw.AGREED_WITH_ONLY_SOME, json.get("agreedWithOnlySome").isTrue()),
        verdict.isMismatch()
            ? OutcomeJson.mismatch(json.get("mismatch"), run.expectation(), outcome)
            : null,
        verdict == Verdict.KNOWN_FAILURE || verdict == Verdict.UNEXPECTED_PASS,
        Duration.ofNanos(Math.round(json.get("duration").number() * 1e9)),
        json.get("firstTry").isNull() ? null : OutcomeJson.outcome(json.get("firstTry")));
  }
}
