package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestOrigin;
import dev.falderal.text.TextLines;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a test of each file that a glob matches. */
public final class WholeFileSource {
  private final SourcePragma pragma;
  private final FileClauses clauses;
  private final List<String> implementations;

  private final SupportFiles support;
  private final HiddenClauses hidden;
  private final List<Test> tests = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<String, List<String>> headings = new HashMap<>();
  private final List<String> takenForExpectations = new ArrayList<>();
  private boolean foundExpectationInLines;
  private boolean foundInputFile;

  private WholeFileSource(MatchingFiles files, List<String> implementations) {
    this.pragma = files.pragma();
    this.clauses = files.clauses();
    this.implementations = implementations;
    this.hidden = new HiddenClauses(clauses);
    this.support = new SupportFiles(files.paths(), clauses, implementations);
  }

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    MatchingFiles files = MatchingFiles.read(ClauseForm.Source.FILES, pragma, tokens, found);
    WholeFileSource source = new WholeFileSource(files, found.implementationsFor(pragma));
    files.forEach(path -> source.add(path, found.nameOf(path)));
    found.diagnostics.addAll(source.warnings);
    found.diagnostics.addAll(source.hidden.warnings());
    if (!source.takenForExpectations.isEmpty()) {
      found.diagnostics.add(
          Diagnostic.note(
              pragma.location(),
              "not run, because their names are those of expectations: %s, such as %s; if that is right, leave them out with `except`"
                  .formatted(
                      Texts.count(source.takenForExpectations.size(), "file"),
                      source.takenForExpectations.get(0))));
    }
    found.diagnostics.addAll(
        source.tests.isEmpty()
            ? List.of(SourceWarnings.nothingLeft(pragma.location()))
            : source.unusedClauses());
    found.tests.addAll(source.tests);
  }

  /** Adds a file unless its lines rule it out. Throws now if it could not be run later. */
  private void add(String path, String name) throws InvalidSuiteException {
    FileContents.checkReadable(path);
    boolean readsLines = !clauses.whereClauses().isEmpty() || !clauses.lineConditions().isEmpty();
    String body = readsLines ? FileContents.exact(path) : "";
    if (FileContents.looksLikeUtf16(body)) {
      warn(path, "this file is in UTF-16 or UTF-32, so no clause sees its lines; save it as UTF-8");
    }
    TextLines lines = WholeFileReader.lines(body);
    if (!clauses.admits(clauses.conditionsMatching(lines.range(1, lines.count())))) {
      return;
    }
    TestParts parts = TestParts.ofFile(path, body, pragma, clauses, implementations);
    WholeFileReader file =
        new WholeFileReader(path, pragma, clauses, implementations, parts.skipReasons(), Map.of());
    if (support.contains(path) || support.mayContain(path)) {
      leaveOut(file, support.contains(path));
      return;
    }
    file.check(parts);
    parts.matches.forEach(hidden::add);
    foundExpectationInLines |= parts.hasExpectation();
    boolean hasOnlyItsLines =
        clauses.kind() == null && clauses.expectationFiles().isEmpty() && !clauses.givesOutput();
    if (hasOnlyItsLines && parts.skipReason() == null && pragma.settings().skipReason() == null) {
      parts.warningIfUnchecked(new Location(path, 1)).ifPresent(warnings::add);
    }
    foundInputFile = foundInputFile || file.hasInputFile();
    List<String> folders =
        headings.computeIfAbsent(name.substring(0, name.lastIndexOf('/') + 1), FileNames::names);
    TestOrigin origin =
        new TestOrigin(
            TestOrigin.Kind.FILE,
            new Location(path, 1),
            new TestOrigin.Declaration(pragma.location(), tests.size()),
            1,
            1,
            name,
            () -> new TestCaption(folders, FileNames.withoutFolder(name), name),
            new ExpectationFiles(file));
    Fingerprint id = Fingerprint.EMPTY.and(pragma.functionality()).and("file").and(name);
    tests.add(pragma.test(id, origin, file, parts.skipReason()));
  }

  /** Reports an input or expectation file that is left out, if it might be a test too. */
  private void leaveOut(WholeFileReader file, boolean isCertain) {
    boolean isItsOwnExpectation = file.filesNamedBy(clauses.expectationFiles()).contains(file.path);
    if (!isItsOwnExpectation && !(file.read().expectation() instanceof Expectation.Missing)) {
      warn(
          file.path,
          "this file is not run, because it holds the input or expectation of another test; if that is right, leave it out with `except`");
    } else if (isItsOwnExpectation || !isCertain) {
      takenForExpectations.add(file.path);
    }
  }

  /** A clause that finds nothing in any file is probably misspelt, so a check is lost. */
  private List<Diagnostic> unusedClauses() {
    List<Diagnostic> unused =
        new ArrayList<>(
            foundExpectationInLines ? List.of() : SourceWarnings.unmatchedExpectations(clauses));
    FileChoice input = clauses.files().get(Target.INPUT);
    if (input != null && !foundInputFile) {
      unused.add(
          Diagnostic.warning(
              input.location(), "none of these tests has an input file of this name; check it"));
    }
    return unused;
  }

  private void warn(String path, String message) {
    warnings.add(Diagnostic.warning(new Location(path, 0), message));
  }
}
