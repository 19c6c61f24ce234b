package dev.falderal.source;

import dev.falderal.io.AtomicFile;
import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.IoErrors;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.ExpectationWriter;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrites the files that hold the output and the error of one test. */
record ExpectationFiles(TestFile testFile, FileClauses clauses, SourcePragma pragma)
    implements ExpectationWriter {
  @Override
  public List<String> ownFiles() {
    return testFile.named(clauses.output(), clauses.error());
  }

  @Override
  public Expectation propose(RunResult result) throws IOException {
    Outcome outcome = result.outcome();
    Expectation old;
    try {
      old = testFile.writtenExpectation();
    } catch (InvalidSuiteException e) {
      throw new IOException(e.getMessage(), e);
    }
    checkCanExpect(outcome, old);
    // A text that comes from comments stays as it is.
    String output = clauses.output() == null ? old.output() : newOutput(outcome, old);
    String error = clauses.error() == null ? old.error() : newError(outcome, old, output != null);
    if (output == null && error == null) {
      throw new IOException(
          "it succeeded, and " + pragma.location() + " names no file for an output");
    } else if (wouldBeMisread(output) || wouldBeMisread(error)) {
      throw new IOException("the new text would not read back the same");
    }
    Integer status = clauses.hasExpectationInComments() ? old.status() : null;
    Expectation proposed =
        Expectation.of(outcome.succeeded(), output, error, status, false, pragma.rules());
    return clauses.error() == null ? proposed : ExpectationFactory.withWholeEmptyError(proposed);
  }

  private void checkCanExpect(Outcome outcome, Expectation old) throws IOException {
    if (ownFiles().isEmpty()) {
      throw new IOException(
          clauses.hasExpectationInComments()
              ? "its expectation is in comments, which are left alone; edit them"
              : "it has no expectation file");
    }
    // Unless a clause or a comment decides it, a test must fail exactly if it has an error file.
    boolean errorFileDecides =
        clauses.kind() == null && clauses.error() != null && !clauses.hasExpectationInComments();
    if (!errorFileDecides && outcome.succeeded() == old.isFailure()) {
      throw new IOException(
          "it %s, which no file of %s can say"
              .formatted(outcome.succeeded() ? "succeeded" : "failed", pragma.location()));
    }
  }

  /** The text of the output file, or null if there is to be none. */
  private @Nullable String newOutput(Outcome outcome, Expectation old) {
    boolean errorFileIsEnough =
        !outcome.succeeded() && clauses.error() != null && outcome.output().isEmpty();
    return errorFileIsEnough && old.output() == null ? null : outcome.stdout().exact();
  }

  /** The text of the error file, or null if there is to be none. */
  private @Nullable String newError(Outcome outcome, Expectation old, boolean expectsOutput) {
    if (!outcome.succeeded()) {
      return (expectsOutput ? outcome.stderr() : pragma.rules().errorStream(outcome)).exact();
    } else if (clauses.kind() == null && !pragma.rules().has(Flag.IGNORE_STATUS)) {
      // Without `that succeed`, an error file would make the test expect a failure.
      return null;
    }
    boolean outputFileIsEnough = clauses.output() != null && outcome.error().isEmpty();
    return outputFileIsEnough && old.error() == null ? null : outcome.stderr().exact();
  }

  private boolean wouldBeMisread(@Nullable String text) {
    boolean startsWithMark = text != null && ByteOrderMark.of(Utf8.encode(text)).markLength() > 0;
    return pragma.rules().patterns().occursIn(text)
        || (startsWithMark && !pragma.rules().output().countsEveryByte());
  }

  @Override
  public Rewritten write(List<ExpectationChange> changes, FileGuard guard)
      throws InvalidSuiteException {
    Test test = changes.get(0).test();
    Expectation wanted = changes.get(0).common();
    for (String file : ownFiles()) {
      guard.check(changes.get(0), file);
    }
    Expectation saved = testFile.read().expectation();
    try {
      save(clauses.output(), saved.output(), wanted.output());
      save(clauses.error(), saved.error(), wanted.error());
    } catch (IOException e) {
      throw new InvalidSuiteException(test.location(), IoErrors.of(e));
    }
    testFile.forgetContent();
    return new Rewritten(List.of(test), List.of(test.withContent(testFile)), List.of());
  }

  private void save(@Nullable String template, @Nullable String old, @Nullable String text)
      throws IOException {
    if (template == null || Objects.equals(old, text)) {
      return;
    }
    Path file = Path.of(testFile.named(template).get(0));
    if (text == null) {
      Files.delete(file);
    } else {
      AtomicFile.write(file, out -> out.write(Utf8.encode(text)));
    }
  }
}
