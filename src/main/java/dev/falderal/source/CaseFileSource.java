package dev.falderal.source;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.NearMarker;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes a test of each case in the files that a glob matches. */
public final class CaseFileSource {
  private final SourcePragma pragma;
  private final FileClauses clauses;
  private final List<String> implementations;
  private final HiddenClauses hidden;
  private final List<Test> tests = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean foundExpectation;

  private CaseFileSource(MatchingFiles files, List<String> implementations) {
    this.pragma = files.pragma();
    this.clauses = files.clauses();
    this.implementations = implementations;
    this.hidden = new HiddenClauses(clauses);
  }

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    MatchingFiles files = MatchingFiles.read(ClauseForm.Source.CASES, pragma, tokens, found);
    CaseFileSource source = new CaseFileSource(files, found.implementationsFor(pragma));
    files.forEach(path -> source.add(found.caseFile(path)));
    // Each of these gets its warning later, unless a run shows that the text is really written.
    Set<Diagnostic> postponed = new HashSet<>();
    source.tests.forEach(
        it -> postponed.addAll(Lists.map(it.expectedNearMarkers(), NearMarker::warning)));
    found.diagnostics.addAll(Lists.filter(source.warnings, it -> !postponed.contains(it)));
    found.diagnostics.addAll(source.hidden.warnings());
    if (source.tests.isEmpty() && source.warnings.isEmpty()) {
      found.diagnostics.add(SourceWarnings.nothingLeft(pragma.location()));
    } else if (!source.tests.isEmpty() && !source.foundExpectation) {
      found.diagnostics.addAll(SourceWarnings.unmatchedExpectations(files.clauses()));
    }
    found.tests.addAll(source.tests);
  }

  private void add(CaseFile file) throws InvalidSuiteException {
    var reading = new CaseFile.Reading(pragma, clauses, implementations, tests.size());
    for (Test test : file.read(reading, hidden, warnings)) {
      tests.add(test);
      TestParts parts = file.caseOf(test).parts;
      foundExpectation |= parts.hasExpectation();
      if (clauses.kind() == null && test.settings().skipReason() == null) {
        parts.warningIfUnchecked(test.location()).ifPresent(warnings::add);
      }
    }
  }
}
