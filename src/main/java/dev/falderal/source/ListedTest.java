package dev.falderal.source;

import dev.falderal.model.Expectation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestReader;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a listing. Its files are read each time that it is asked for its content.
 *
 * @param on what replaces parts of the common expectation, for each implementation that is named
 */
record ListedTest(
    SourcePragma pragma,
    Location location,
    int listingLine,
    ListedText body,
    @Nullable ListedText input,
    List<String> arguments,
    Expected common,
    Map<String, Expected> on)
    implements TestReader, TestStorage {

  /** The fields that an implementation may have of its own. */
  record Expected(
      @Nullable ListedText output,
      @Nullable ListedText error,
      @Nullable Integer status,
      @Nullable String skipReason) {
    static final Expected NONE = new Expected(null, null, null, null);

    boolean hasExpectation() {
      return output != null || error != null || status != null;
    }
  }

  @Override
  public TestContent read() {
    return read(Expected.NONE);
  }

  @Override
  public TestContent readFor(String implementation) {
    return read(on.getOrDefault(implementation, Expected.NONE));
  }

  @Override
  public @Nullable String skipReasonOn(String implementation) {
    return on.getOrDefault(implementation, Expected.NONE).skipReason;
  }

  @Override
  public @Nullable String missingExpectation(String implementation) {
    return common.hasExpectation() || on.values().stream().anyMatch(Expected::hasExpectation)
        ? null
        : "line %s of the listing has no \"output\", \"error\" or \"status\""
            .formatted(listingLine);
  }

  private TestContent read(Expected own) {
    try {
      return new TestContent(
          body.read(true),
          input == null ? null : input.read(true),
          arguments,
          expectation(own),
          own.hasExpectation(),
          body.onlyFile(),
          input == null ? null : input.onlyFile());
    } catch (InvalidSuiteException e) {
      return TestContent.unreadable(e, pragma.rules());
    }
  }

  Expectation expectation(Expected own) throws InvalidSuiteException {
    ListedText output = own.output != null ? own.output : common.output;
    ListedText error = own.error != null ? own.error : common.error;
    Expectation expected =
        ExpectationFactory.of(
            pragma,
            location,
            null,
            output == null ? null : output.read(pragma.rules().output().countsEveryByte()),
            error == null ? null : error.read(pragma.rules().error().countsEveryByte()),
            own.status != null ? own.status : common.status);
    return error == null || error.files().isEmpty()
        ? expected
        : ExpectationFactory.requiringSilenceIfErrorIsEmpty(expected);
  }

  @Override
  public List<String> otherFiles() {
    Stream<@Nullable ListedText> expected =
        Lists.concat(List.of(common), on.values()).stream()
            .flatMap(it -> Stream.of(it.output, it.error));
    return Stream.concat(Stream.of(body, input), expected)
        .filter(Objects::nonNull)
        .flatMap(it -> it.files().stream())
        .toList();
  }

  @Override
  public @Nullable String bodyFile() {
    return body.onlyFile();
  }

  @Override
  public Expectation propose(RunResult result) throws IOException {
    throw new IOException("its expectation comes from a listing command; edit what that reads");
  }
}
