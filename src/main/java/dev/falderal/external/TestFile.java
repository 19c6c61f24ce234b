package dev.falderal.external;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.TextPattern;
import dev.falderal.io.AtomicFile;
import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.FileNames;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationFiles;
import dev.falderal.model.ExternalOrigin;
import dev.falderal.model.ExternalTestsPragma;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestReader;
import dev.falderal.model.TestSettings;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file of one test and those beside it. They are read when needed, and then let go. */
final class TestFile implements TestReader, ExpectationFiles {
  private final String path;
  private final FileClauses clauses;
  private final ExternalTestsPragma pragma;
  private final @Nullable Expectation known;
  private volatile @Nullable WeakReference<TestContent> cached;

  TestFile(String path, FileClauses clauses, ExternalTestsPragma pragma) {
    this.path = path;
    this.clauses = clauses;
    this.pragma = pragma;
    this.known = expectationWithoutReading();
  }

  private @Nullable Expectation expectationWithoutReading() {
    if (clauses.kind() == FileClauses.Kind.AGREEMENT) {
      return new Expectation.Agreement(pragma.rules());
    }
    return lacksFiles() ? new Expectation.Missing(files(), pragma.rules()) : null;
  }

  @Override
  public @Nullable Expectation knownExpectation() {
    return known;
  }

  /** Finds out now whatever would keep the test from running. */
  Test toTest(int index, List<String> folders) throws InvalidSuiteException {
    TextFiles.checkReadable(path);
    for (String file :
        Stream.of(clauses.input(), clauses.output(), clauses.error())
            .map(this::existing)
            .filter(Objects::nonNull)
            .toList()) {
      TextFiles.checkReadable(file);
    }
    TestSettings settings = pragma.settings();

    if (!clauses.rules().isEmpty() || pragma.patterns()) {
      String body = TextFiles.exact(path);
      CommentExpectations comments = comments(body);
      // This checks its statuses and patterns.
      read(body, comments);
      settings =
          comments.skipReason() == null ? settings : settings.withSkipReason(comments.skipReason());
    }

    TestOrigin origin =
        TestOrigin.external(
            new Location(path, 1),
            1,
            path,
            () -> new TestCaption(folders, FileNames.withoutFolder(path), path),
            new ExternalOrigin(ExternalOrigin.Kind.FILE, pragma.location(), index, this));
    return new Test(
        Fingerprint.EMPTY.and(pragma.functionality()).and("file").and(path).toString(),
        origin,
        pragma.functionality(),
        this,
        settings);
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
        content =
            TestContent.of(
                "",
                null,
                new Expectation.Unreadable(String.valueOf(e.getMessage()), pragma.rules()));
      }
      cached = new WeakReference<>(content);
    }
    return content;
  }

  private CommentExpectations comments(String body) throws InvalidSuiteException {
    return new CommentExpectations(path, body, clauses.rules(), pragma.patterns());
  }

  private TestContent read(String body, CommentExpectations comments) throws InvalidSuiteException {
    String inputFile = existing(clauses.input());
    String input =
        inputFile != null ? TextFiles.exact(inputFile) : comments.text(WhereClause.Target.INPUT);
    Expectation unread = expectationWithoutReading();
    return new TestContent(
        body, input, unread != null ? unread : expectation(comments), path, inputFile);
  }

  private Expectation expectation(CommentExpectations comments) throws InvalidSuiteException {
    String outputFile = existing(clauses.output());
    String errorFile = existing(clauses.error());
    String output =
        outputFile != null
            ? pragma.rules().output().countsEveryByte()
                ? TextFiles.exact(outputFile)
                : TextFiles.withoutMark(outputFile)
            : clauses.gives(WhereClause.Target.OUTPUT)
                ? requireNonNullElse(comments.text(WhereClause.Target.OUTPUT), "")
                : null;
    String error =
        errorFile != null
            ? TextFiles.withoutMark(errorFile)
            : comments.text(WhereClause.Target.ERROR);

    return ExpectationFactory.of(
        pragma, new Location(path, 1), clauses.kind(), output, error, comments.status());
  }

  /** Where comments give the output, a test that succeeds has no use for a file. */
  private boolean lacksFiles() {
    return !clauses.gives(WhereClause.Target.OUTPUT)
        && (clauses.output() != null || clauses.error() != null)
        && existing(clauses.output()) == null
        && existing(clauses.error()) == null;
  }

  private @Nullable String existing(@Nullable String template) {
    String file = template == null ? null : FileClauses.fileFor(template, path);
    return file != null && TextFiles.exists(file) ? file : null;
  }

  @Override
  public List<String> files() {
    return Stream.of(clauses.output(), clauses.error())
        .filter(Objects::nonNull)
        .map(it -> FileClauses.fileFor(it, path))
        .toList();
  }

  @Override
  public Expectation metBy(Outcome outcome) throws IOException {
    boolean succeeds = outcome.succeeded();
    Expectation old;
    try {
      old = expectation(comments(read().body()));
    } catch (InvalidSuiteException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (clauses.output() == null && clauses.error() == null) {
      throw new IOException(
          clauses.hasExpectationInComments()
              ? "its expectation is in comments, which are left alone; edit them"
              : "it has no expectation file");
    }
    boolean filesDecideKind =
        clauses.kind() == null && clauses.error() != null && !clauses.hasExpectationInComments();
    if (!filesDecideKind
        && succeeds != (clauses.kind() != FileClauses.Kind.FAILURE && !old.isFailure())) {
      throw new IOException(
          "it "
              + (succeeds ? "succeeded" : "failed")
              + ", which no file of "
              + pragma.location()
              + " can say");
    }
    boolean keepsOutput =
        clauses.output() != null
            && (succeeds
                || clauses.error() == null
                || old.output() != null
                || !outcome.output().isEmpty());
    boolean keepsError =
        clauses.error() != null
            && (!succeeds
                || (clauses.kind() != null
                    && (old.error() != null
                        || clauses.output() == null
                        || !outcome.error().isEmpty())));
    String output =
        keepsOutput ? outcome.stdout().exact() : clauses.output() == null ? old.output() : null;
    String error =
        keepsError
            ? (succeeds || output != null ? outcome.stderr() : outcome.mainStream()).exact()
            : clauses.error() == null ? old.error() : null;
    if (output == null && error == null) {
      throw new IOException(
          "it succeeded, and " + pragma.location() + " names no file for an output");
    } else if (Stream.of(output, error).filter(Objects::nonNull).anyMatch(this::wouldBeMisread)) {
      throw new IOException("the new text would not read back the same");
    }
    return Expectation.of(
        succeeds,
        output,
        error,
        clauses.hasExpectationInComments() ? old.status() : null,
        false,
        pragma.rules());
  }

  private boolean wouldBeMisread(String text) {
    return (pragma.patterns() && TextPattern.isIn(text))
        || (!pragma.rules().output().countsEveryByte()
            && ByteOrderMark.of(Utf8.encode(text)).markLength() > 0);
  }

  @Override
  public void save(Expectation expectation) throws IOException {
    Expectation old = read().expectation();
    save(clauses.output(), old.output(), expectation.output());
    save(clauses.error(), old.error(), expectation.error());
    cached = null;
  }

  private void save(@Nullable String template, @Nullable String old, @Nullable String text)
      throws IOException {
    if (template == null || Objects.equals(old, text)) {
      return;
    }
    Path file = Path.of(FileClauses.fileFor(template, path));
    if (text == null) {
      Files.delete(file);
    } else {
      AtomicFile.write(file, out -> out.write(Utf8.encode(text)));
    }
  }
}
