package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a test is written. Each kind of origin answers for itself, so only the sources and the
 * stored format know the kinds.
 */
public sealed interface TestOrigin {
  /** A block of a Falderal document. */
  record Block(
      Location location,
      int bodyLine,
      int lastLine,
      String description,
      Supplier<TestCaption> caption,
      ExpectationWriter writer)
      implements TestOrigin {}

  /** The code samples on one path through a document's headings. */
  record Scenario(
      Location location,
      int bodyLine,
      int lastLine,
      String description,
      Supplier<TestCaption> caption,
      UnaryOperator<String> mapLineNumbers)
      implements TestOrigin {
    @Override
    public boolean bodyIsInProse() {
      return true;
    }
  }

  /** A file that a glob matched. Its caption holds its folders and its name. */
  record WholeFile(
      Location location,
      Declaration declaration,
      Supplier<TestCaption> caption,
      Supplier<List<String>> files,
      ExpectationWriter writer)
      implements TestOrigin {
    @Override
    public String description() {
      return location.file();
    }

    @Override
    public Location argument() {
      return new Location(location.file(), 0);
    }

    @Override
    public boolean contains(int line) {
      return line > 0;
    }

    @Override
    public String bodyFile() {
      return location.file();
    }

    @Override
    public PagePlace pagePlace() {
      return PagePlace.atPragma(this, caption.get().paragraph(), true);
    }
  }

  /** One of the cases in a file. Its caption has that file for its headings. */
  record Case(
      Location location,
      Declaration declaration,
      int lastLine,
      String description,
      Supplier<TestCaption> caption,
      ExpectationWriter writer)
      implements TestOrigin {
    @Override
    public PagePlace pagePlace() {
      return PagePlace.atPragma(this, description + ", line " + location.line(), false);
    }
  }

  /** A fenced example. Its specification is a document of its own. */
  record Example(
      Location location,
      Declaration declaration,
      int lastLine,
      String description,
      Supplier<TestCaption> caption)
      implements TestOrigin {
    @Override
    public PagePlace pagePlace() {
      return PagePlace.inProse(this, description);
    }

    @Override
    public ExpectationWriter writer() {
      return new ExpectationWriter.ReadOnly(
          "the examples of a specification are left alone; edit it");
    }
  }

  /** A line of a listing. If the line names no file, the test's location is that of its pragma. */
  record Listed(
      Location location,
      Declaration declaration,
      String description,
      Supplier<TestCaption> caption,
      Supplier<List<String>> files,
      @Nullable String bodyFile)
      implements TestOrigin {
    @Override
    public PagePlace pagePlace() {
      return PagePlace.atPragma(this, location.toString().replaceFirst("(?s).*/", ""), false);
    }

    @Override
    public ExpectationWriter writer() {
      return new ExpectationWriter.ReadOnly(
          "its expectation comes from a listing command; edit what that reads");
    }
  }

  /** The block or pragma that declares a test, and the test's index among all that it declares. */
  record Declaration(Location location, int index) {}

  Location location();

  /** The prose before the test, verbatim, or else its name. */
  String description();

  /** Lazy, because only some reports are worth parsing Markdown for. */
  Supplier<TestCaption> caption();

  /** Where the body starts, which may be in an earlier test. */
  default int bodyLine() {
    return location().line();
  }

  default int lastLine() {
    return location().line();
  }

  /** Whether a line of the test's file is a part of the test. */
  default boolean contains(int line) {
    return line >= location().line() && line <= lastLine();
  }

  default Declaration declaration() {
    return new Declaration(location(), 0);
  }

  /** The {@code FILE} or {@code FILE:LINE} that selects the test on a command line. */
  default Location argument() {
    return location();
  }

  /** The file that is the body, if the test is a whole file. */
  default @Nullable String bodyFile() {
    return null;
  }

  /** The file that {@code %(test-dir)} and {@code %(test-name)} are about. */
  default String ownFile() {
    return requireNonNullElse(bodyFile(), location().file());
  }

  /** The files that the test is read from, or would be if they existed. */
  default Supplier<List<String>> files() {
    return () -> List.of(location().file());
  }

  default PagePlace pagePlace() {
    return PagePlace.inProse(this, "line " + location().line());
  }

  /** Whether the document's prose already shows the body. */
  default boolean bodyIsInProse() {
    return false;
  }

  /** Turns the line numbers in an error message into those of the user's files. */
  default UnaryOperator<String> mapLineNumbers() {
    return UnaryOperator.identity();
  }

  default ExpectationWriter writer() {
    return ExpectationWriter.none();
  }
}
