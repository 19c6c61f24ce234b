package dev.falderal.source;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.FileEdit;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.NearMarker;
import dev.falderal.model.RunResult;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestStorage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file of cases, with the tests of every pragma that reads it. */
final class CaseFile implements TestStorage {
  /** A pragma that reads the file, and how many tests that pragma had before this file. */
  record Reading(
      SourcePragma pragma, FileClauses clauses, List<String> implementations, int firstIndex) {}

  final CaseLines lines;
  final List<Test> tests = new ArrayList<>();

  private final String path;
  private final String name;
  private final List<Reading> readings = new ArrayList<>();
  private final Map<TestOrigin.Declaration, ParsedCase> cases = new HashMap<>();

  CaseFile(String path, String name, byte[] bytes) {
    this.name = name;
    this.path = path;
    this.lines = new CaseLines(bytes);
  }

  List<Test> read(Reading reading, HiddenClauses hidden, List<Diagnostic> warnings)
      throws InvalidSuiteException {
    SourcePragma pragma = reading.pragma();
    List<String> headings = FileNames.names(name);
    TestTitles titles = new TestTitles();
    List<Test> found = new ArrayList<>();
    for (ParsedCase it : new CaseScanner(path, lines, reading, warnings).scan(hidden)) {
      TestContent content = it.read();
      TestCaption caption = new TestCaption(headings, it.name, "");
      TestOrigin origin =
          new TestOrigin(
              TestOrigin.Kind.CASE,
              it.location,
              new TestOrigin.Declaration(pragma.location(), reading.firstIndex() + found.size()),
              it.location.line(),
              it.lastLine,
              caption.summary(content.body()),
              titles.add(() -> caption, content.body()),
              this);
      // The expectation and the line ends are left out, so that the id outlasts a change to them.
      Fingerprint id =
          Fingerprint.EMPTY
              .and(pragma.functionality())
              .and("case")
              .and(name)
              .and(it.name)
              .and(
                  pragma.settings().keepsLineEnds()
                      ? content.body().replace("\r\n", "\n")
                      : content.body())
              .and(content.input())
              .andArguments(content.arguments());
      cases.put(origin.declaration(), it);
      found.add(pragma.test(id, origin, it, it.parts.skipReason()));
    }
    readings.add(reading);
    tests.addAll(found);
    return found;
  }

  /** The same pragmas' reading of other bytes. */
  CaseFile withBytes(byte[] bytes) throws InvalidSuiteException {
    CaseFile other = new CaseFile(path, name, bytes);
    for (Reading reading : readings) {
      other.read(reading, new HiddenClauses(reading.clauses()), new ArrayList<>());
    }
    return other;
  }

  @Override
  public boolean needsValidUtf8() {
    return true;
  }

  @Override
  public Expectation propose(RunResult result) throws IOException {
    return caseOf(result.test()).propose(result);
  }

  @Override
  public List<NearMarker> expectedNearMarkers(Test test) {
    return caseOf(test).parts.expectedNearMarkers();
  }

  ParsedCase caseOf(Test test) {
    return requireNonNull(cases.get(test.origin().declaration()));
  }

  @Override
  public Rewrite rewrite(List<ExpectationChange> changes) {
    CaseFile now = new CaseRewriter(this, changes).apply();
    return new Rewrite(
        List.of(FileEdit.of(path, lines.bytes, now.lines.bytes)), tests, now.tests, List.of());
  }
}
