package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestReader;
import dev.falderal.model.TestSettings;
import dev.falderal.source.WhereClause.Target;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a test's file and the files beside it on demand, so that no suite has to fit in memory. */
final class TestFile implements TestReader {
  private final String path;
  private final FileClauses clauses;
  private final SourcePragma pragma;
  private final @Nullable Expectation known;
  private volatile @Nullable WeakReference<TestContent> cached;

  TestFile(String path, FileClauses clauses, SourcePragma pragma) {
    this.path = path;
    this.clauses = clauses;
    this.pragma = pragma;
    this.known = expectationWithoutReading();
  }

  private @Nullable Expectation expectationWithoutReading() {
    if (clauses.kind() == FileClauses.Kind.AGREEMENT) {
      return new Expectation.Agreement(pragma.rules());
    }
    return lacksFiles()
        ? new Expectation.Missing(named(clauses.output(), clauses.error()), pragma.rules())
        : null;
  }

  @Override
  public @Nullable Expectation knownExpectation() {
    return known;
  }

  /** Finds out now whatever would keep the test from running. */
  Test toTest(int index, List<String> folders) throws InvalidSuiteException {
    TextFiles.checkReadable(path);
    for (String file : named(clauses.input(), clauses.output(), clauses.error())) {
      if (TextFiles.exists(file)) {
        TextFiles.checkReadable(file);
      }
    }
    TestSettings settings = pragma.settings();

    if (!clauses.whereClauses().isEmpty() || pragma.rules().patterns().braces()) {
      String body = TextFiles.exact(path);
      CommentExpectations comments = comments(body);
      // This checks its statuses and patterns.
      read(body, comments);
      settings = pragma.settingsSkipping(comments.skipReason());
    }

    TestOrigin origin =
        new TestOrigin.WholeFile(
            new Location(path, 1),
            new TestOrigin.Declaration(pragma.location(), index),
            () -> new TestCaption(folders, FileNames.withoutFolder(path), path),
            this::files,
            new ExpectationFiles(this, clauses, pragma));
    Fingerprint id = Fingerprint.EMPTY.and(pragma.functionality()).and("file").and(path);
    return Test.of(id, origin, pragma.functionality(), this, settings);
  }

  @Override
  public TestContent read() {
    WeakReference<TestContent> reference = cached;
    TestContent content = reference == null ? null : reference.get();
    if (content == null) {
      try {
        String body = TextFiles.exact(path);
        content = read(body, comments(body));
      } catch (InvalidSuiteException e) {
        String problem = String.valueOf(e.getMessage());
        content = TestContent.of("", null, new Expectation.Unreadable(problem, pragma.rules()));
      }
      cached = new WeakReference<>(content);
    }
    return content;
  }

  private CommentExpectations comments(String body) throws InvalidSuiteException {
    return new CommentExpectations(
        path, body, clauses.whereClauses(), pragma.rules().patterns().braces());
  }

  private TestContent read(String body, CommentExpectations comments) throws InvalidSuiteException {
    String inputFile = existing(clauses.input());
    String input = inputFile != null ? TextFiles.exact(inputFile) : comments.text(Target.INPUT);
    Expectation unread = expectationWithoutReading();
    return new TestContent(
        body,
        input,
        List.of(),
        unread != null ? unread : expectation(comments),
        false,
        path,
        inputFile);
  }

  private Expectation expectation(CommentExpectations comments) throws InvalidSuiteException {
    String outputFile = existing(clauses.output());
    String errorFile = existing(clauses.error());
    String output = comments.text(Target.OUTPUT);
    if (outputFile != null) {
      boolean keepsMark = pragma.rules().output().countsEveryByte();
      output = keepsMark ? TextFiles.exact(outputFile) : TextFiles.withoutMark(outputFile);
    } else if (output == null && clauses.gives(Target.OUTPUT)) {
      output = "";
    }
    String error =
        errorFile != null ? TextFiles.withoutMark(errorFile) : comments.text(Target.ERROR);

    Expectation expected =
        ExpectationFactory.of(
            pragma, new Location(path, 1), clauses.kind(), output, error, comments.status());
    return errorFile == null ? expected : ExpectationFactory.withWholeEmptyError(expected);
  }

  /** Whether every expectation file is missing. None is needed if comments give the output. */
  private boolean lacksFiles() {
    return !clauses.gives(Target.OUTPUT)
        && (clauses.output() != null || clauses.error() != null)
        && existing(clauses.output()) == null
        && existing(clauses.error()) == null;
  }

  private @Nullable String existing(@Nullable String template) {
    String file = template == null ? null : FileClauses.fileFor(template, path);
    return file != null && TextFiles.exists(file) ? file : null;
  }

  private List<String> files() {
    return named("%(name)", clauses.input(), clauses.output(), clauses.error());
  }

  /** The files that these templates name for this test. A null names none. */
  List<String> named(@Nullable String... templates) {
    return Stream.of(templates)
        .filter(Objects::nonNull)
        .map(it -> FileClauses.fileFor(it, path))
        .toList();
  }

  /** What the comments and files say now, even if no file exists yet. */
  Expectation writtenExpectation() throws InvalidSuiteException {
    return expectation(comments(read().body()));
  }

  void forgetContent() {
    cached = null;
  }
}
