package dev.falderal.document;

import dev.falderal.compare.ByteComparison;
import dev.falderal.compare.JsonComparison;
import dev.falderal.compare.LinesInOrderComparison;
import dev.falderal.compare.TextComparison;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.ImplementationSettings;
import dev.falderal.model.ImplementationSettings.Concurrency;
import dev.falderal.model.Invocation;
import dev.falderal.model.Timeout;
import dev.falderal.source.CaseFileSource;
import dev.falderal.source.ExampleSource;
import dev.falderal.source.ListingSource;
import dev.falderal.source.TestSource;
import dev.falderal.source.WholeFileSource;
import dev.falderal.text.SecondsParser;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A form of pragma, and the table of them all. In a shape, {@code "..."} is quoted text and {@code
 * ...} is one word.
 *
 * @param accepts whether the first value is valid; if it is not, the pragma is unknown
 */
public record PragmaForm(String shape, Predicate<String> accepts, Effect effect) {
  /**
   * Changes what is in force, given the text for each {@code ...} of the shape. A bad text throws
   * {@link IllegalArgumentException}, with a message for the user.
   */
  interface Effect {
    void apply(PragmasInForce in, List<String> values);
  }

  static final String COMMAND = "Functionality \"...\" is implemented by shell command \"...\"";
  static final String SERVER = "Functionality \"...\" is implemented by shell server \"...\"";
  static final String GATE = " but only if shell command \"...\" succeeds";

  /** In the order in which they are tried. */
  static final List<PragmaForm> ALL =
      List.of(
          form("Tests for functionality \"...\"", (in, it) -> in.testFor(it.get(0))),
          definition(COMMAND + GATE, Invocation.ShellCommand::new),
          definition(COMMAND, Invocation.ShellCommand::new),
          definition(SERVER + GATE, Invocation.ShellServer::new),
          definition(SERVER, Invocation.ShellServer::new),
          form(
              "Implementation \"...\" is built by shell command \"...\"",
              (in, it) -> in.addBuild(it.get(0), it.get(1))),
          form(
              "Implementation \"...\" skips \"...\"", (in, it) -> in.addSkip(it.get(0), it.get(1))),
          implementation("Implementation \"...\"", Concurrency.UNSTATED),
          implementation("Implementation \"...\" runs alone", Concurrency.ALONE),
          implementation("Implementation \"...\" runs in parallel", Concurrency.PARALLEL),
          outputs("Outputs are compared as text", TextComparison.WHOLE),
          outputs("Outputs are compared byte for byte", new ByteComparison()),
          form(
              "Outputs are compared byte for byte apart from \"...\"",
              (in, it) -> in.compareApartFrom(it.get(0))),
          outputs("Outputs are compared as JSON", new JsonComparison()),
          outputs("Outputs are compared as lines in order", new LinesInOrderComparison()),
          normalisedOutputs("Outputs are compared after shell command \"...\"", false),
          normalisedOutputs("Outputs are compared after shell server \"...\"", true),
          errors("Errors are compared as parts", TextComparison.PART),
          errors("Errors are compared exactly", TextComparison.WHOLE),
          errors("Errors are compared byte for byte", new ByteComparison()),
          errors("Errors are compared as lines in order", new LinesInOrderComparison()),
          normalisedErrors("Errors are compared after shell command \"...\"", false),
          normalisedErrors("Errors are compared after shell server \"...\"", true),
          new PragmaForm(
              "Errors exit with status ...",
              PragmaForm::isErrorStatus,
              (in, it) -> in.rules = in.rules.withErrorStatus(Integer.valueOf(it.get(0)))),
          form(
              "Errors exit with any status", (in, it) -> in.rules = in.rules.withErrorStatus(null)),
          flag("Errors are read from standard error only", Flag.STDERR_ONLY, true),
          flag("Errors are read from either stream", Flag.STDERR_ONLY, false),
          flag("Exit statuses are ignored", Flag.IGNORE_STATUS, true),
          flag("Exit statuses are checked", Flag.IGNORE_STATUS, false),
          flag("Standard error is empty unless expected", Flag.EMPTY_STDERR, true),
          flag("Standard error is ignored unless expected", Flag.EMPTY_STDERR, false),
          form(
              "In outputs, \"...\" is replaced by \"...\"",
              (in, it) -> in.addReplacement(false, it.get(0), it.get(1))),
          form(
              "In errors, \"...\" is replaced by \"...\"",
              (in, it) -> in.addReplacement(true, it.get(0), it.get(1))),
          form(
              "In expectations, \"...\" stands for \"...\"",
              (in, it) -> in.addPlaceholder(it.get(0), it.get(1))),
          form("Arguments are \"...\"", (in, it) -> in.setArguments(it.get(0))),
          form(
              "Bodies end with a newline",
              (in, it) -> in.settings = in.settings.withFinalNewline()),
          form(
              "Bodies keep their line ends",
              (in, it) -> in.settings = in.settings.withLineEndsKept()),
          new PragmaForm(
              "Body files end in \"...\"",
              ending -> ending.matches("[\\w.+-]{0,64}"),
              (in, it) -> in.settings = in.settings.withExtension(it.get(0))),
          form("The next test is skipped because \"...\"", (in, it) -> in.skipNext(it.get(0))),
          timeout("Tests time out after ... seconds", false),
          timeout("Tests time out after ... second", false),
          timeout("Tests time out after ... seconds by default", true),
          timeout("Tests time out after ... second by default", true),
          braces("Expectations contain patterns", true),
          braces("Expectations are literal", false),
          form("Include \"...\"", (in, it) -> in.include(it.get(0), null)),
          form("Include recipe \"...\" in \"...\"", (in, it) -> in.include(it.get(1), it.get(0))),
          form("Include recipe \"...\"", (in, it) -> in.include(null, it.get(0))),
          form("Options are \"...\"", (in, it) -> in.addOptions(it.get(0))),
          form("encoding: ...", (in, it) -> in.declareEncoding(it.get(0))));

  /** One of the {@link #SOURCES} parses the rest of this pragma, once all documents are read. */
  static final PragmaForm TESTS_ARE = form("Tests are ...", PragmasInForce::declareTests);

  public static final List<TestSource> SOURCES =
      List.of(
          new TestSource("Tests are the files", WholeFileSource::read),
          new TestSource("Tests are the cases in", CaseFileSource::read),
          new TestSource("Tests are the examples in", ExampleSource::read),
          new TestSource("Tests are listed by shell command", ListingSource::read));

  private static PragmaForm form(String shape, Effect effect) {
    return new PragmaForm(shape, value -> true, effect);
  }

  private static PragmaForm definition(String shape, Function<String, Invocation> invocation) {
    return form(
        shape,
        (in, it) ->
            in.define(it.get(0), invocation.apply(it.get(1)), it.size() > 2 ? it.get(2) : null));
  }

  /** A name with another quoted text in it is really a longer pragma with a misspelt word. */
  private static PragmaForm implementation(String shape, Concurrency concurrency) {
    return new PragmaForm(
        shape,
        name -> !name.matches("(?s).*\"\\s.*\\s\".*"),
        (in, it) ->
            in.nameImplementation(
                it.get(0), new ImplementationSettings(concurrency, List.of(), List.of())));
  }

  private static PragmaForm outputs(String shape, Comparison comparison) {
    return form(shape, (in, it) -> in.rules = in.rules.withOutput(comparison));
  }

  private static PragmaForm errors(String shape, Comparison comparison) {
    return form(shape, (in, it) -> in.rules = in.rules.withError(comparison));
  }

  private static PragmaForm normalisedOutputs(String shape, boolean isServer) {
    return form(
        shape, (in, it) -> in.rules = in.rules.withOutput(in.normalisedBy(it.get(0), isServer)));
  }

  private static PragmaForm normalisedErrors(String shape, boolean isServer) {
    return form(
        shape, (in, it) -> in.rules = in.rules.withError(in.normalisedBy(it.get(0), isServer)));
  }

  private static PragmaForm flag(String shape, Flag flag, boolean isOn) {
    return form(shape, (in, it) -> in.rules = in.rules.with(flag, isOn));
  }

  private static PragmaForm braces(String shape, boolean arePatterns) {
    return form(
        shape,
        (in, it) -> in.rules = in.rules.withPatterns(in.rules.patterns().withBraces(arePatterns)));
  }

  private static PragmaForm timeout(String shape, boolean isDefault) {
    return new PragmaForm(
        shape,
        seconds -> SecondsParser.parse(seconds).isPresent(),
        (in, it) -> {
          Duration limit = SecondsParser.parse(it.get(0)).orElseThrow();
          in.setTimeout(new Timeout(limit, isDefault));
        });
  }

  private static boolean isErrorStatus(String word) {
    return word.matches("\\d{1,3}") && Integer.parseInt(word) >= 1 && Integer.parseInt(word) <= 255;
  }
}
