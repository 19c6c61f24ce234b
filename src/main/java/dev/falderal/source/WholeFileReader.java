package dev.falderal.source;

import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Expectation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestReader;
import dev.falderal.text.TextLines;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a test's file and the files beside it on demand, so that no suite has to fit in memory. A
 * null implementation is none in particular.
 */
final class WholeFileReader implements TestReader {
  final String path;
  final SourcePragma pragma;
  final FileClauses clauses;
  private final List<String> implementations;

  private final Map<String, String> skipReasons;
  private volatile @Nullable WeakReference<TestContent> cached;

  WholeFileReader(
      String path,
      SourcePragma pragma,
      FileClauses clauses,
      List<String> implementations,
      Map<String, String> skipReasons) {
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
      if (FileContents.exists(file)) {
        FileContents.checkReadable(file);
      }
    }
    if (parts.hasExpectation() || !pragma.rules().patterns().isAllLiteral()) {
      expectation(parts, null, PlannedFiles.UNCHANGED);
      for (String implementation :
          clauses.dependsOnImplementation() ? implementations : List.<String>of()) {
        expectation(parts, implementation, PlannedFiles.UNCHANGED);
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
  public List<String> missingFiles(String implementation) {
    return lacksExpectationFile(implementation, PlannedFiles.UNCHANGED)
            && readFor(implementation).expectation() instanceof Expectation.Missing missing
        ? missing.files()
        : List.of();
  }

  @Override
  public TestContent read() {
    WeakReference<TestContent> reference = cached;
    TestContent content = reference == null ? null : reference.get();
    if (content == null) {
      content = load(null);
      cached = new WeakReference<>(content);
    }
    return content;
  }

  @Override
  public TestContent readFor(String implementation) {
    return clauses.dependsOnImplementation() ? load(implementation) : read();
  }

  private TestContent load(@Nullable String implementation) {
    try {
      String body = FileContents.exact(path);
      TestParts parts = parts(body);
      FileChoice.Candidate inputFile =
          firstExisting(Target.INPUT, implementation, PlannedFiles.UNCHANGED);
      return new TestContent(
          body,
          inputFile != null
              ? FileContents.exact(inputFile.file())
              : textWithoutFile(Target.INPUT, parts, implementation),
          parts.arguments(implementation),
          expectation(parts, implementation, PlannedFiles.UNCHANGED),
          parts.hasOwnExpectation(implementation) || usesOwnFile(implementation),
          path,
          inputFile == null ? null : inputFile.file());
    } catch (InvalidSuiteException e) {
      return TestContent.unreadable(e, pragma.rules());
    }
  }

  TestParts parts(String body) throws InvalidSuiteException {
    return TestParts.ofFile(path, clauses.whereClauses().isEmpty() ? "" : body, pragma, clauses);
  }

  Expectation expectation(TestParts parts, @Nullable String implementation, PlannedFiles files)
      throws InvalidSuiteException {
    if (needsAgreement()) {
      return new Expectation.Agreement(pragma.rules());
    } else if (lacksExpectationFile(implementation, files)
        && !parts.hasOwn(Target.OUTPUT, implementation)
        && !parts.hasOwn(Target.ERROR, implementation)) {
      List<String> names =
          clauses.expectationFiles().stream()
              .flatMap(it -> it.candidates(path, implementation).stream())
              .map(FileChoice.Candidate::file)
              .toList();
      return new Expectation.Missing(names, pragma.rules());
    }
    return writtenExpectation(parts, implementation, files);
  }

  /** What the comments and files say, even if no file exists yet. */
  Expectation writtenExpectation(
      TestParts parts, @Nullable String implementation, PlannedFiles files)
      throws InvalidSuiteException {
    ComparisonRules rules = pragma.rules();
    String outputFile = expectationFile(Target.OUTPUT, parts, implementation, files);
    String errorFile = expectationFile(Target.ERROR, parts, implementation, files);
    String output =
        outputFile != null
            ? files.expectation(outputFile, rules.output())
            : textWithoutFile(Target.OUTPUT, parts, implementation);
    String error =
        errorFile != null
            ? files.expectation(errorFile, rules.error())
            : textWithoutFile(Target.ERROR, parts, implementation);
    if (output == null && clauses.givesOutput()) {
      output = "";
    }
    // A comment gives at least a newline, so this is `or else ""`, which is no sign of a failure.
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
      Target target, TestParts parts, @Nullable String implementation, PlannedFiles files) {
    FileChoice.Candidate used =
        parts.hasOwn(target, implementation) ? null : firstExisting(target, implementation, files);
    return used == null ? null : used.file();
  }

  private @Nullable String textWithoutFile(
      Target target, TestParts parts, @Nullable String implementation) {
    String given = parts.text(target, implementation);
    FileChoice choice = clauses.files().get(target);
    return given == null && choice != null ? choice.fallback() : given;
  }

  /**
   * Whether the test needs an expectation file and has none. It needs none if a comment or an
   * {@code or else} can give the text.
   */
  private boolean lacksExpectationFile(@Nullable String implementation, PlannedFiles files) {
    List<FileChoice> choices = clauses.expectationFiles();
    FileChoice output = clauses.files().get(Target.OUTPUT);
    boolean hasFallback =
        output != null
            ? output.fallback() != null
            : choices.stream().anyMatch(it -> it.fallback() != null);
    return !choices.isEmpty()
        && !clauses.givesOutput()
        && !hasFallback
        && firstExisting(Target.OUTPUT, implementation, files) == null
        && firstExisting(Target.ERROR, implementation, files) == null;
  }

  private boolean usesOwnFile(@Nullable String implementation) {
    return implementation != null
        && Stream.of(Target.OUTPUT, Target.ERROR)
            .map(it -> firstExisting(it, implementation, PlannedFiles.UNCHANGED))
            .anyMatch(it -> it != null && it.isOwn());
  }

  boolean hasInputFile() {
    FileChoice input = clauses.files().get(Target.INPUT);
    return input != null && filesNamedBy(List.of(input)).stream().anyMatch(FileContents::exists);
  }

  /** The first of the files for a target that exists, if one does. */
  FileChoice.@Nullable Candidate firstExisting(
      Target target, @Nullable String implementation, PlannedFiles files) {
    for (FileChoice.Candidate candidate : candidates(target, implementation)) {
      if (files.exists(candidate.file())) {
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

  void forgetContent() {
    cached = null;
  }
}
