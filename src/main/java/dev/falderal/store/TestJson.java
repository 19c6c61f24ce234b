package dev.falderal.store;

import dev.falderal.compare.TextComparison;
import dev.falderal.io.Json;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.Location;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestId;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestOrigin.Declaration;
import dev.falderal.model.TestOrigin.Kind;
import dev.falderal.model.TestRun;
import dev.falderal.model.TestSettings;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores the test of a result, with the content that it had for that implementation. */
final class TestJson {

  private TestJson() {}

  /** The field that is true where a flag is on. */
  private static String field(Flag flag) {
    return switch (flag) {
      case EMPTY_STDERR -> "emptyStderr";
      case STDERR_ONLY -> "stderrOnly";
      case IGNORE_STATUS -> "ignoreStatus";
      case NO_CRASH -> "noCrash";
    };
  }

  static Object toJson(TestRun run) {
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
    // These are left out where they say nothing.
    List<String> arguments = Lists.concat(test.settings().arguments(), content.arguments());
    Map<String, @Nullable Object> optional =
        Json.object(
            "status",
            expected.status(),
            "arguments",
            arguments.isEmpty() ? null : arguments,
            "ownExpectation",
            content.hasOwnExpectation(),
            "agreement",
            test.needsAgreement(),
            "noExpectation",
            expected instanceof Expectation.Missing);
    for (Flag flag : Flag.values()) {
      optional.put(field(flag), expected.rules().has(flag));
    }
    optional.values().removeIf(it -> it == null || it.equals(false));
    fields.putAll(optional);
    if (test.origin().isFromPragma()) {
      Location pragma = test.declaredAt();
      String kind = Texts.word(test.origin().kind());
      int index = test.origin().declaration().index();
      fields.put(
          "source",
          Json.object("kind", kind, "file", pragma.file(), "line", pragma.line(), "index", index));
    }
    return fields;
  }

  static Test fromJson(Json result) throws Json.MalformedException {
    Json test = result.get("test");
    String stored = result.get("id").text();
    TestOrigin origin = origin(result, test);
    TestContent content =
        new TestContent(
            test.get("body").text(),
            test.get("input").textOrNull(),
            test.get("arguments").textsOrEmpty(),
            expectation(test),
            test.get("ownExpectation").isTrue(),
            null,
            null);
    String document = origin.declaration().location().file();
    TestId id = TestId.stored(stored, document, result.get("occurrence").integerOrNull());
    return new Test(
        id, stored, origin, result.get("functionality").text(), content, TestSettings.DEFAULT);
  }

  private static TestOrigin origin(Json result, Json test) throws Json.MalformedException {
    List<String> headings = result.get("headings").texts();
    var caption =
        new TestCaption(headings, test.get("paragraph").text(), result.get("title").text());
    Json source = test.get("source");
    // Of the tests that have no source, only a scenario expects something other than a text.
    boolean expectsNoText =
        test.get("output").isNull()
            && test.get("error").isNull()
            && !test.get("noExpectation").isTrue();
    Kind ownKind = expectsNoText ? Kind.SCENARIO : Kind.BLOCK;
    return new TestOrigin(
        source.isNull() ? ownKind : source.get("kind").oneOf(Kind.values()),
        location(result),
        source.isNull()
            ? new Declaration(location(result), 0)
            : new Declaration(location(source), source.get("index").integer()),
        test.get("bodyLine").integer(),
        test.get("lastLine").integer(),
        test.get("description").text(),
        () -> caption,
        new TestStorage() {});
  }

  private static Location location(Json json) throws Json.MalformedException {
    return new Location(Location.plain(json.get("file").text()), json.get("line").integer());
  }

  private static Expectation expectation(Json test) throws Json.MalformedException {
    if (!test.get("agreement").isNull()) {
      return new Expectation.Agreement(TextComparison.DEFAULT_RULES);
    } else if (test.get("noExpectation").isTrue()) {
      return new Expectation.Missing(List.of(), TextComparison.DEFAULT_RULES);
    }
    ComparisonRules rules = TextComparison.DEFAULT_RULES.withPatterns(PatternSyntax.BRACES);
    for (Flag flag : Flag.values()) {
      rules = rules.with(flag, !test.get(field(flag)).isNull());
    }
    return Expectation.of(
        test.get("succeeds").bool(),
        test.get("output").textOrNull(),
        test.get("error").textOrNull(),
        test.get("status").integerOrNull(),
        test.get("patterns").bool(),
        rules);
  }
}
