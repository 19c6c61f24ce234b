package dev.falderal.source;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.UserFiles;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Expectation;
import dev.falderal.model.FileEdit;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestReader;
import dev.falderal.text.TextLines;
import dev.falderal.text.Utf8;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a test's files on demand, to save memory. It keeps nothing, since a build or an earlier
 * test may change them. A null implementation stands for all.
 */
final class WholeFileReader implements TestReader {
  final String path;
  final SourcePragma pragma;
  final FileClauses clauses;
  private final List<String> implementations;

  private final Map<String, String> skipReasons;

  /** The files to read as an update leaves them, whether or not that has been saved yet. */
  private final Map<String, FileEdit> edits;

  WholeFileReader(
      String path,
      SourcePragma pragma,
      FileClauses clauses,
      List<String> implementations,
      Map<String, String> skipReasons,
      Map<String, FileEdit> edits) {
    this.edits = edits;
    this.path = path;
    this.pragma = pragma;
    this.clauses = clauses;
    this.implementations = implementations;
    this.skipReasons = skipReasons;
  }

  static TextLines lines(String body) {
    return new TextLines(body.substring(body.startsWith("\uFEFF") ? 1 : 0));
  }

  /** Checks that its files can be read, and that its statuses and patterns are valid. */
  void check(TestParts parts) throws InvalidSuiteException {
    for (String file : filesNamedBy(clauses.files().values())) {
      if (exists(file)) {
        FileContents.checkReadable(file);
      }
    }
    if (parts.hasExpectation() || !pragma.rules().patterns().isAllLiteral()) {
      expectation(parts, null);
      for (String implementation :
          clauses.dependsOnImplementation() ? implementations : List.<String>of()) {
        expectation(parts, implementation);
      }
    }
  }

  @Override
  public boolean needsAgreement() {
    return clauses.kind() == FileClauses.Kind.AGREEMENT;
  }

  @Override
  public @Nullable String skipReasonOn(String implementation) {
    return skipReasons.get(implementation);
  }

  @Override
  public List<String> nameLists() {
    try {
      return clauses.dependsOnImplementation()
          ? parts(FileContents.exact(path)).nameLists
          : List.of();
    } catch (InvalidSuiteException reportedByItsRun) {
      return List.of();
    }
  }

  @Override
  public @Nullable String missingExpectation(String implementation) {
    return lacksExpectationFile(implementation)
            && readFor(implementation).expectation() instanceof Expectation.Missing missing
        ? "there is no %s, as %s asks; --update creates it"
            .formatted(String.join(" or ", missing.files()), pragma.location())
        : null;
  }

  @Override
  public TestContent read() {
    return load(null);
  }

  @Override
  public TestContent readFor(String implementation) {
    return clauses.dependsOnImplementation() ? load(implementation) : read();
  }

  @Override
  public boolean mayDependOnImplementation() {
    return clauses.dependsOnImplementation();
  }

  private TestContent load(@Nullable String implementation) {
    try {
      String body = FileContents.exact(path);
      TestParts parts = parts(body);
      FileChoice.Candidate inputFile = firstExisting(Target.INPUT, implementation);
      return new TestContent(
          body,
          inputFile != null
              ? FileContents.exact(inputFile.file())
              : textWithoutFile(Target.INPUT, parts, implementation),
          parts.arguments(implementation),
          expectation(parts, implementation),
          parts.hasOwnExpectation(implementation) || usesOwnFile(implementation),
          path,
          inputFile == null ? null : inputFile.file());
    } catch (InvalidSuiteException e) {
      return TestContent.unreadable(e, pragma.rules());
    }
  }

  TestParts parts(String body) throws InvalidSuiteException {
    return TestParts.ofFile(
        path, clauses.whereClauses().isEmpty() ? "" : body, pragma, clauses, implementations);
  }

  Expectation expectation(TestParts parts, @Nullable String implementation)
      throws InvalidSuiteException {
    if (needsAgreement()) {
      return new Expectation.Agreement(pragma.rules());
    } else if (lacksExpectationFile(implementation)
        && !parts.hasOwn(Target.OUTPUT, implementation)
        && !parts.hasOwn(Target.ERROR, implementation)) {
      List<String> names =
          clauses.expectationFiles().stream()
              .flatMap(it -> it.candidates(path, implementation).stream())
              .map(FileChoice.Candidate::file)
              .toList();
      return new Expectation.Missing(names, pragma.rules());
    }
    return writtenExpectation(parts, implementation);
  }

  /** What the comments and files say, even if no file exists yet. */
  Expectation writtenExpectation(TestParts parts, @Nullable String implementation)
      throws InvalidSuiteException {
    ComparisonRules rules = pragma.rules();
    String outputFile = expectationFile(Target.OUTPUT, parts, implementation);
    String errorFile = expectationFile(Target.ERROR, parts, implementation);
    String output =
        outputFile != null
            ? expectationIn(outputFile, rules.output())
            : textWithoutFile(Target.OUTPUT, parts, implementation);
    String error =
        errorFile != null
            ? expectationIn(errorFile, rules.error())
            : textWithoutFile(Target.ERROR, parts, implementation);
    if (output == null && clauses.givesOutput()) {
      output = "";
    }
    // An empty expected error can only come from `or else ""`. It means that the test succeeds and
    // writes no error.
    boolean hasNoError = errorFile == null && "".equals(error);
    Expectation expected =
        ExpectationFactory.of(
            pragma,
            new Location(path, 1),
            parts.hasOwnStatus(implementation) ? null : clauses.kind(),
            output,
            hasNoError ? null : error,
            parts.status(implementation));
    return errorFile == null && !hasNoError
        ? expected
        : ExpectationFactory.requiringSilenceIfErrorIsEmpty(expected.with(output, error, rules));
  }

  /** An implementation's own comments come before any file. */
  private @Nullable String expectationFile(
      Target target, TestParts parts, @Nullable String implementation) {
    FileChoice.Candidate used =
        parts.hasOwn(target, implementation) ? null : firstExisting(target, implementation);
    return used == null ? null : used.file();
  }

  private @Nullable String textWithoutFile(
      Target target, TestParts parts, @Nullable String implementation) {
    String given = parts.text(target, implementation);
    FileChoice choice = clauses.files().get(target);
    return given == null && choice != null ? choice.fallback() : given;
  }

  /** Whether no file, comment or {@code or else} gives the test an expectation. */
  private boolean lacksExpectationFile(@Nullable String implementation) {
    List<FileChoice> choices = clauses.expectationFiles();
    FileChoice output = clauses.files().get(Target.OUTPUT);
    boolean hasFallback =
        output != null
            ? output.fallback() != null
            : choices.stream().anyMatch(it -> it.fallback() != null);
    return !choices.isEmpty()
        && !clauses.givesOutput()
        && !hasFallback
        && firstExisting(Target.OUTPUT, implementation) == null
        && firstExisting(Target.ERROR, implementation) == null;
  }

  private boolean usesOwnFile(@Nullable String implementation) {
    return implementation != null
        && Stream.of(Target.OUTPUT, Target.ERROR)
            .map(it -> firstExisting(it, implementation))
            .anyMatch(it -> it != null && it.isOwn());
  }

  boolean hasInputFile() {
    FileChoice input = clauses.files().get(Target.INPUT);
    return input != null && filesNamedBy(List.of(input)).stream().anyMatch(this::exists);
  }

  /** The first of the files for a target that exists, if one does. */
  FileChoice.@Nullable Candidate firstExisting(Target target, @Nullable String implementation) {
    for (FileChoice.Candidate candidate : candidates(target, implementation)) {
      if (exists(candidate.file())) {
        return candidate;
      }
    }
    return null;
  }

  List<FileChoice.Candidate> candidates(Target target, @Nullable String implementation) {
    FileChoice choice = clauses.files().get(target);
    return choice == null ? List.of() : choice.candidates(path, implementation);
  }

  List<String> filesNamedBy(Collection<FileChoice> choices) {
    return choices.stream().flatMap(it -> it.files(path, implementations).stream()).toList();
  }

  WholeFileReader after(Map<String, FileEdit> update) {
    return new WholeFileReader(path, pragma, clauses, implementations, skipReasons, update);
  }

  private boolean exists(String file) {
    FileEdit edit = edits.get(file);
    return edit == null ? !UserFiles.isAbsent(file) : edit.after() != null;
  }

  /** A byte-order mark counts only if every byte does. */
  private String expectationIn(String file, Comparison comparison) throws InvalidSuiteException {
    FileEdit edit = edits.get(file);
    byte[] bytes =
        edit == null ? FileContents.bytes(file) : Utf8.encode(requireNonNull(edit.after()));
    return comparison.countsEveryByte() ? Utf8.decode(bytes) : ByteOrderMark.text(bytes);
  }
}
