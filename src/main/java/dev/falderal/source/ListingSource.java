package dev.falderal.source;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.glob.Glob;
import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestOrigin;
import dev.falderal.text.Lists;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.TextLines;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a test of each line of JSON that a listing command prints. */
public final class ListingSource {
  private static final List<String> OWN_FIELDS = List.of("output", "error", "status", "skip");
  private static final List<String> FIELDS =
      Lists.concat(
          OWN_FIELDS,
          List.of("body", "name", "file", "line", "headings", "input", "arguments", "on"));

  private final SourcePragma pragma;
  private final SourceReader found;
  private final BaseFolder folder;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final TestTitles titles = new TestTitles();
  private final Map<String, ListedText.Piece> files = new HashMap<>();

  private ListingSource(SourcePragma pragma, SourceReader found) {
    this.pragma = pragma;
    this.found = found;
    this.folder = found.folderOf(pragma);
  }

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    Outcome listing = found.runListing(tokens.quotedToTheEnd(), pragma);
    found.tests.addAll(new ListingSource(pragma, found).read(listing));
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
    TextLines lines = new TextLines(listing.stdout().exact());
    for (int number = 1; number <= lines.count(); number++) {
      String line = lines.get(number);
      try {
        if (!line.isBlank()) {
          tests.add(test(Json.parse(Utf8.encode(line)), number, tests.size()));
        }
      } catch (IOException e) {
        String reason = IoErrors.of(e).replace(" at line 1", "");
        throw problem("line " + number + " of the listing: " + reason, Texts.oneLine(line, 120));
      }
    }
    if (tests.isEmpty()) {
      throw problem("the listing command printed no tests", "");
    }
    found.diagnostics.addAll(warnings);
    return tests;
  }

  private Test test(Json json, int listingLine, int index)
      throws IOException, InvalidSuiteException {
    checkFields(json, FIELDS);
    ListedText body = ListedText.parse(json.get("body"), this::file);
    if (body == null) {
      throw new Json.MalformedException("\"body\" is missing");
    }
    String file =
        json.get("file").isNull()
            ? body.onlyFile()
            : folder.resolve(Location.plain(json.get("file").text()));
    String fileName = file == null ? null : found.nameOf(file);
    int line = requireNonNullElse(json.get("line").integerOrNull(), 1);
    Location location = file == null ? pragma.location() : new Location(file, Math.max(1, line));
    ListedTest listed = listedTest(json, listingLine, location, body);

    List<String> headings = json.get("headings").textsOrEmpty();
    if (headings.isEmpty() && fileName != null) {
      headings = List.of(fileName.split("/", -1));
    }
    String name = json.get("name").textOrEmpty();
    TestCaption caption = new TestCaption(headings, name, "");

    Fingerprint id =
        Fingerprint.EMPTY
            .and(pragma.functionality())
            .and(fileName)
            .and(body.withFileNames())
            .and(withFileNames(listed.input()))
            .and(withFileNames(listed.common().output()))
            .and(withFileNames(listed.common().error()))
            .and(String.valueOf(listed.common().status()))
            .andArguments(listed.arguments());
    TestOrigin origin =
        new TestOrigin(
            TestOrigin.Kind.LISTED,
            location,
            new TestOrigin.Declaration(pragma.location(), index),
            location.line(),
            location.line(),
            caption.summary(body.withFileNames()),
            titles.add(() -> caption, body.withFileNames()),
            listed);
    return pragma.test(id, origin, listed, listed.common().skipReason());
  }

  private ListedTest listedTest(Json json, int listingLine, Location location, ListedText body)
      throws IOException, InvalidSuiteException {
    ListedTest.Expected common = expected(json);
    Map<String, ListedTest.Expected> on = new HashMap<>();
    for (String name : json.get("on").isNull() ? List.<String>of() : json.get("on").keys()) {
      if (name.isBlank()) {
        throw new Json.MalformedException("\"on\" has a key that names no implementation");
      }
      checkFields(json.get("on").get(name), OWN_FIELDS);
      on.put(name, expected(json.get("on").get(name)));
    }

    warnIfUnchecked(location, common, on);
    ListedTest listed =
        new ListedTest(
            pragma,
            location,
            listingLine,
            body,
            ListedText.parse(json.get("input"), this::file),
            List.copyOf(json.get("arguments").textsOrEmpty()),
            common,
            Map.copyOf(on));
    if (!pragma.rules().patterns().isAllLiteral()) {
      // This checks the patterns.
      for (ListedTest.Expected own : Lists.concat(List.of(common), on.values())) {
        listed.expectation(own);
      }
    }
    return listed;
  }

  private void warnIfUnchecked(
      Location test, ListedTest.Expected common, Map<String, ListedTest.Expected> on) {
    boolean hasOnlyAStatus =
        common.output() == null
            && common.error() == null
            && requireNonNullElse(common.status(), 0) != 0;
    if (hasOnlyAStatus && pragma.rules().has(Flag.IGNORE_STATUS)) {
      warnings.add(SourceWarnings.statusIsIgnored(pragma));
    } else if (!common.hasExpectation()
        && common.skipReason() == null
        && on.values().stream().anyMatch(ListedTest.Expected::hasExpectation)) {
      Function<String, ListedTest.Expected> own =
          it -> on.getOrDefault(it, ListedTest.Expected.NONE);
      List<String> running =
          Lists.filter(found.implementationsFor(pragma), it -> own.apply(it).skipReason() == null);
      boolean expectsOutput = on.values().stream().anyMatch(it -> it.output() != null);
      SourceWarnings.onlyForOthers(
              test, running, it -> own.apply(it).hasExpectation(), expectsOutput)
          .ifPresent(warnings::add);
    }
  }

  private ListedTest.Expected expected(Json json) throws IOException {
    String skip = json.get("skip").textOrNull();
    return new ListedTest.Expected(
        ListedText.parse(json.get("output"), this::file),
        ListedText.parse(json.get("error"), this::file),
        json.get("status").integerOrNull(),
        skip != null && skip.isBlank() ? "the listing gives no reason" : skip);
  }

  private ListedText.Piece file(String written) throws IOException {
    String path = folder.resolve(written);
    ListedText.Piece piece = files.get(path);
    if (piece == null) {
      found.globs.add(Glob.quote(path));
      try {
        FileContents.checkReadable(path);
      } catch (InvalidSuiteException e) {
        throw new IOException(path + ": " + e.diagnostics().get(0).message(), e);
      }
      piece = new ListedText.Piece(path, "<" + found.nameOf(path) + ">", true);
      files.put(path, piece);
    }
    return piece;
  }

  private static @Nullable String withFileNames(@Nullable ListedText text) {
    return text == null ? null : text.withFileNames();
  }

  /** A misspelt field would otherwise leave something unchecked. */
  private static void checkFields(Json json, List<String> known) throws Json.MalformedException {
    for (String key : json.keys()) {
      if (!known.contains(key)) {
        String nearest = SpellChecker.nearest(key, known).orElseThrow();
        throw new Json.MalformedException(
            "unknown field \"%s\"; the nearest is \"%s\""
                .formatted(Texts.oneLine(key, 40), nearest));
      }
    }
  }
}
