package dev.falderal.source;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Makes a test of each line of JSON that a listing command prints. */
public record ListedTests(SourcePragma pragma, TestTitles titles) {
  private static final List<String> FIELDS =
      List.of(
          "body", "output", "error", "status", "name", "file", "line", "headings", "input", "skip");

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    Outcome listing = found.list(tokens.quotedToTheEnd(), pragma);
    found.tests.addAll(new ListedTests(pragma, new TestTitles()).read(listing));
  }

  private InvalidSuiteException problem(String message, String notes) {
    return new InvalidSuiteException(
        List.of(Diagnostic.error(pragma.location(), message).withNotes(notes)));
  }

  private List<Test> read(Outcome listing) throws InvalidSuiteException {
    if (!listing.succeeded()) {
      throw problem(
          "the listing command failed: " + listing.describeEnd(),
          Texts.abridge(listing.error(), 2000));
    }
    List<Test> tests = new ArrayList<>();
    List<String> lines = Texts.lines(listing.stdout().exact());
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          tests.add(
              test(Json.parse(new ByteArrayInputStream(Utf8.encode(lines.get(i)))), tests.size()));
        }
      } catch (IOException e) {
        String reason = IoErrors.of(e).replace(" at line 1", "");
        throw problem(
            "line " + (i + 1) + " of the listing: " + reason, Texts.oneLine(lines.get(i), 120));
      }
    }
    if (tests.isEmpty()) {
      throw problem("the listing command printed no tests", "");
    }
    return tests;
  }

  private Test test(Json json, int index) throws IOException, InvalidSuiteException {
    checkFields(json);
    String file = json.get("file").textOrNull();
    int line = file == null ? 0 : requireNonNullElse(json.get("line").integerOrNull(), 1);
    Location location =
        file == null ? pragma.location() : new Location(Location.plain(file), Math.max(1, line));
    TestContent content = content(json, location);
    List<String> headings =
        json.get("headings").isNull() ? List.of() : json.get("headings").texts();
    String name = requireNonNullElse(json.get("name").textOrNull(), "");
    TestCaption caption =
        new TestCaption(
            headings.isEmpty() && file != null ? List.of(location.file().split("/", -1)) : headings,
            name,
            "");
    Expectation expected = content.expectation();
    Fingerprint id =
        Fingerprint.EMPTY
            .and(pragma.functionality())
            .and(file == null ? null : location.file())
            .and(content.body())
            .and(content.input())
            .and(expected.output())
            .and(expected.error())
            .and(String.valueOf(json.get("status").value()));
    String skip = json.get("skip").textOrNull();
    return Test.of(
        id,
        new TestOrigin.Listed(
            location,
            new TestOrigin.Declaration(pragma.location(), index),
            caption.summary(content.body()),
            titles.add(() -> caption, content.body())),
        pragma.functionality(),
        content,
        pragma.settingsSkipping(
            skip != null && skip.isBlank() ? "the listing gives no reason" : skip));
  }

  /** A misspelt field would otherwise leave something unchecked. */
  private static void checkFields(Json json) throws Json.MalformedException {
    for (String key : json.keys()) {
      if (!FIELDS.contains(key)) {
        String nearest = SpellChecker.nearest(key, FIELDS).orElseThrow();
        throw new Json.MalformedException(
            "unknown field \"%s\"; the nearest is \"%s\""
                .formatted(Texts.oneLine(key, 40), nearest));
      }
    }
  }

  private TestContent content(Json json, Location location)
      throws IOException, InvalidSuiteException {
    String body = json.get("body").text();
    String output = json.get("output").textOrNull();
    String error = json.get("error").textOrNull();
    Integer status = json.get("status").integerOrNull();
    if (output == null && error == null && status == null) {
      throw new Json.MalformedException("a test needs an \"output\", an \"error\" or a \"status\"");
    }
    return TestContent.of(
        body,
        json.get("input").textOrNull(),
        ExpectationFactory.of(pragma, location, null, output, error, status));
  }
}
