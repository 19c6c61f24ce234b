package dev.falderal.source;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import java.util.ArrayList;
import java.util.List;

/** Makes a test of each case in the files that a glob matches. */
public final class CaseTests {
  private CaseTests() {}

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    FileClauses clauses =
        new ClauseParser(ClauseForm.Source.CASES, tokens, found.globs, found.diagnostics).parse();
    found.diagnostics.addAll(clauses.ignoredClauses(pragma));
    List<Test> tests = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    boolean foundExpectation = false;
    for (String path : MatchingFiles.find(clauses, pragma.location(), found)) {
      try {
        if (MatchingFiles.meetsFileConditions(path, clauses)) {
          CaseFile file = found.caseFile(path);
          for (Test test :
              file.read(new CaseFile.Reading(pragma, clauses, tests.size()), warnings)) {
            tests.add(test);
            TestParts parts = file.caseOf(test).parts;
            foundExpectation |= parts.hasExpectation();
            if (clauses.kind() == null
                && test.settings().skipReason() == null
                && parts.isOnlyForOthersThan(found.implementationsFor(pragma))) {
              warnings.add(ExpectationFactory.onlyForOthers(test.location()));
            }
          }
        }
      } catch (InvalidSuiteException e) {
        problems.addAll(MatchingFiles.problems(e, pragma.location()));
      }
    }
    InvalidSuiteException.check(problems);
    found.diagnostics.addAll(warnings);
    if (tests.isEmpty() && warnings.isEmpty()) {
      found.diagnostics.add(MatchingFiles.nothingLeft(pragma.location()));
    } else if (!tests.isEmpty() && !foundExpectation) {
      found.diagnostics.addAll(clauses.unmatchedExpectations());
    }
    found.tests.addAll(tests);
  }
}
