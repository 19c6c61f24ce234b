package dev.falderal.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.UserFiles;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.FileEdit;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rewrites the files that hold the output and the error of one test. */
record ExpectationFiles(WholeFileReader testFile) implements TestStorage {
  @Override
  public List<String> otherFiles() {
    return testFile.filesNamedBy(clauses().files().values());
  }

  @Override
  public String bodyFile() {
    return testFile.path;
  }

  @Override
  public List<String> ownFiles() {
    return testFile.filesNamedBy(clauses().expectationFiles());
  }

  @Override
  public boolean canSeparateImplementations() {
    return clauses().expectationFiles().stream().anyMatch(FileChoice::isPerImplementation);
  }

  @Override
  public Expectation propose(RunResult result) throws IOException {
    Outcome outcome = result.outcome();
    String implementation = result.implementation().name();
    TestParts parts;
    Expectation old;
    try {
      parts = testFile.parts(result.test().body());
      old = testFile.writtenExpectation(parts, implementation);
    } catch (InvalidSuiteException e) {
      throw new IOException(e.getMessage(), e);
    }
    // A text that comes from comments stays as it is.
    boolean writesOutput = hasFile(Target.OUTPUT) && !parts.hasOwn(Target.OUTPUT, implementation);
    boolean writesError = hasFile(Target.ERROR) && !parts.hasOwn(Target.ERROR, implementation);
    if (!writesOutput && !writesError) {
      throw new IOException(
          clauses().hasExpectationInLines()
              ? "its expectation is in comments, which are left alone; edit them"
              : "it has no expectation file");
    }
    // Unless a clause or a comment decides it, a test must fail exactly if it has an error file.
    boolean errorFileDecides =
        errorFileMeansFailure() && writesError && !clauses().hasExpectationInLines();
    if (!errorFileDecides && succeeded(outcome) == old.isFailure()) {
      throw new IOException(
          "it %s, which no file of %s can say"
              .formatted(succeeded(outcome) ? "succeeded" : "failed", pragma().location()));
    }
    Integer status = parts.status(implementation);
    String output = writesOutput ? newOutput(outcome, old) : old.output();
    String error =
        writesError ? newError(outcome, old, output != null, status != null) : old.error();
    if (output == null && error == null) {
      throw new IOException(
          "it succeeded, and " + pragma().location() + " names no file for an output");
    }
    Expectation proposed =
        Expectation.of(succeeded(outcome), output, error, status, false, pragma().rules());
    return writesError ? ExpectationFactory.requiringSilenceIfErrorIsEmpty(proposed) : proposed;
  }

  /** The text of the output file, or null if there is to be none. */
  private @Nullable String newOutput(Outcome outcome, Expectation old) {
    boolean errorFileIsEnough =
        !succeeded(outcome) && hasFile(Target.ERROR) && outcome.output().isEmpty();
    return errorFileIsEnough && old.output() == null ? null : outcome.stdout().exact();
  }

  /** The expected error, or null if there is to be none. */
  private @Nullable String newError(
      Outcome outcome, Expectation old, boolean expectsOutput, boolean hasStatus) {
    if (!succeeded(outcome)) {
      return (expectsOutput ? outcome.stderr() : pragma().rules().errorStream(outcome)).exact();
    } else if (errorFileMeansFailure() && !hasStatus) {
      // A success has no error file, unless a comment says that its status is 0.
      return requireNonNull(clauses().files().get(Target.ERROR)).fallback();
    }
    boolean outputFileIsEnough = hasFile(Target.OUTPUT) && outcome.error().isEmpty();
    return outputFileIsEnough && old.error() == null ? null : outcome.stderr().exact();
  }

  @Override
  public Rewrite rewrite(List<ExpectationChange> changes) throws InvalidSuiteException {
    ExpectationChange change = changes.get(0);
    Map<String, FileEdit> edits = new LinkedHashMap<>();
    planStream(change, Target.OUTPUT, Expectation::output, edits);
    planStream(change, Target.ERROR, Expectation::error, edits);
    Test now = change.test().withContent(testFile.after(edits));
    boolean readsBack =
        change.after().keySet().stream()
            .allMatch(it -> change.after(it).asksTheSameAs(now.reader().readFor(it).expectation()));
    return readsBack
        ? new Rewrite(List.copyOf(edits.values()), List.of(change.test()), List.of(now), List.of())
        : new Rewrite(List.of(), List.of(), List.of(), List.of());
  }

  /**
   * Decides which files one stream changes. A file is written if all the implementations that use
   * it want the same text. Otherwise each one that wants a new text gets a file of its own.
   */
  private void planStream(
      ExpectationChange change,
      Target target,
      Function<Expectation, @Nullable String> textOf,
      Map<String, FileEdit> edits)
      throws InvalidSuiteException {
    if (!hasFile(target)) {
      return;
    }
    TestParts parts = testFile.parts(change.test().body());
    List<String> implementations =
        Lists.filter(change.after().keySet(), it -> !parts.hasOwn(target, it));
    for (List<String> sharing :
        Lists.group(implementations, it -> fileToWrite(target, it)).values()) {
      boolean agree = Lists.distinct(sharing, it -> textOf.apply(change.after(it))).size() == 1;
      agree &= !isKeptForOthers(target, fileToWrite(target, sharing.get(0)), change.notRun());
      for (String implementation : sharing) {
        Expectation before = change.before(implementation);
        Expectation after = change.after(implementation);
        String text = textOf.apply(after);
        boolean changesKind = target == Target.ERROR && before.isFailure() != after.isFailure();
        if (changesKind || !Objects.equals(text, textOf.apply(before))) {
          boolean removes = changesKind && !after.isFailure();
          String file =
              agree ? fileToWrite(target, implementation) : ownFile(target, implementation);
          Comparison comparison =
              target == Target.OUTPUT ? after.rules().output() : after.rules().error();
          edits.put(file, edit(file, removes ? null : text, comparison));
        }
      }
    }
  }

  /** The file keeps its encoding and its line ends, unless those are a part of what is expected. */
  private static FileEdit edit(String file, @Nullable String text, Comparison comparison)
      throws InvalidSuiteException {
    if (UserFiles.isAbsent(file)) {
      return new FileEdit(file, null, text);
    }
    byte[] old = FileContents.bytes(file);
    if (text == null || comparison.countsEveryByte()) {
      return new FileEdit(file, Utf8.decode(old), text);
    }
    return FileEdit.of(file, old, UserFiles.encodeLike(old, text));
  }

  /**
   * Whether a common file must stay as it is for an implementation that was not run. That is
   * possible only if the others can have files of their own.
   */
  private boolean isKeptForOthers(Target target, String file, List<String> notRun) {
    return requireNonNull(clauses().files().get(target)).isPerImplementation()
        && !UserFiles.isAbsent(file)
        && notRun.stream().anyMatch(it -> fileToWrite(target, it).equals(file));
  }

  /** The file that is in use, or else the last that is named. */
  private String fileToWrite(Target target, String implementation) {
    List<FileChoice.Candidate> named = testFile.candidates(target, implementation);
    return requireNonNullElse(
            testFile.firstExisting(target, implementation), named.get(named.size() - 1))
        .file();
  }

  private String ownFile(Target target, String implementation) throws InvalidSuiteException {
    for (FileChoice.Candidate candidate : testFile.candidates(target, implementation)) {
      if (candidate.isOwn()) {
        return candidate.file();
      }
    }
    throw new InvalidSuiteException(
        new Location(testFile.path, 1),
        "the implementations disagree on %s; --reference says which to believe"
            .formatted(fileToWrite(target, implementation)));
  }

  /** Without {@code that succeed}, an error file makes a test expect a failure. */
  private boolean errorFileMeansFailure() {
    return clauses().kind() == null && !pragma().rules().has(Flag.IGNORE_STATUS);
  }

  private boolean succeeded(Outcome outcome) {
    return pragma().rules().countsAsSuccess(outcome);
  }

  private boolean hasFile(Target target) {
    return clauses().files().containsKey(target);
  }

  private FileClauses clauses() {
    return testFile.clauses;
  }

  private SourcePragma pragma() {
    return testFile.pragma;
  }
}
