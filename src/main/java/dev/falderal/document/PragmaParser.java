package dev.falderal.document;

import dev.falderal.compare.ByteComparison;
import dev.falderal.compare.JsonComparison;
import dev.falderal.compare.TextComparison;
import dev.falderal.model.Comparison;
import dev.falderal.model.ImplementationSettings.Concurrency;
import dev.falderal.model.Invocation;
import dev.falderal.model.TestSettings;
import dev.falderal.text.SecondsParser;
import dev.falderal.text.ShapeMatcher;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The grammar of pragmas. It uses no regex, since quoted text may hold quotes and be very long. */
final class PragmaParser {
  private static final String QUOTED = "\"...\"";
  private static final String GATE = " but only if shell command \"...\" succeeds";
  private static final String COMMAND =
      "Functionality \"...\" is implemented by shell command \"...\"";
  private static final String SERVER =
      "Functionality \"...\" is implemented by shell server \"...\"";

  /** In the order tried. In a form, {@code "..."} is quoted text and {@code ...} is one word. */
  private static final List<Form> FORMS =
      List.of(
          new Form("Tests for functionality \"...\"", it -> new Pragma.TestsFor(it.get(0))),
          new Form(COMMAND + GATE, it -> definition(it, new Invocation.ShellCommand(it.get(1)))),
          new Form(COMMAND, it -> definition(it, new Invocation.ShellCommand(it.get(1)))),
          new Form(SERVER + GATE, it -> definition(it, new Invocation.ShellServer(it.get(1)))),
          new Form(SERVER, it -> definition(it, new Invocation.ShellServer(it.get(1)))),
          new Form(
              "Implementation \"...\" is built by shell command \"...\"",
              it -> new Pragma.Named(it.get(0), Concurrency.UNSTATED, it.get(1), null)),
          new Form(
              "Implementation \"...\" skips \"...\"",
              it -> new Pragma.Named(it.get(0), Concurrency.UNSTATED, null, it.get(1))),
          new Form("Implementation \"...\"", it -> named(it, Concurrency.UNSTATED)),
          new Form("Implementation \"...\" runs alone", it -> named(it, Concurrency.ALONE)),
          new Form(
              "Implementation \"...\" runs in parallel", it -> named(it, Concurrency.PARALLEL)),
          compared("Outputs", "as text", TextComparison.WHOLE),
          compared("Outputs", "byte for byte", new ByteComparison()),
          compared("Outputs", "as JSON", new JsonComparison()),
          compared("Outputs", "after shell command \"...\"", null),
          compared("Errors", "as parts", TextComparison.PART),
          compared("Errors", "exactly", TextComparison.WHOLE),
          compared("Errors", "after shell command \"...\"", null),
          new Form("Errors exit with status ...", PragmaParser::errorStatus),
          new Form(
              "Errors exit with any status",
              it -> new Pragma.Rules(rules -> rules.withErrorStatus(null))),
          new Form(
              "Standard error is empty unless expected",
              it -> new Pragma.Rules(rules -> rules.withEmptyStderr(true))),
          new Form(
              "Standard error is ignored unless expected",
              it -> new Pragma.Rules(rules -> rules.withEmptyStderr(false))),
          new Form(
              "Bodies end with a newline",
              it -> new Pragma.Settings(TestSettings::withFinalNewline)),
          new Form("Body files end in \"...\"", PragmaParser::extension),
          new Form(
              "The next test is skipped because \"...\"", it -> new Pragma.SkipNext(it.get(0))),
          new Form("Tests time out after ... seconds", PragmaParser::timeout),
          new Form("Tests time out after ... second", PragmaParser::timeout),
          new Form("Expectations contain patterns", it -> new Pragma.Patterns(true)),
          new Form("Expectations are literal", it -> new Pragma.Patterns(false)),
          new Form("encoding: ...", it -> new Pragma.Encoding(it.get(0))));

  /** A pragma, its first line, and the typos that were tolerated in it. */
  record Parsed(Pragma pragma, int line, List<Typo> typos) {
    boolean isKnown() {
      return !(pragma instanceof Pragma.Unknown);
    }
  }

  private PragmaParser() {}

  /** The pragmas of a block: one, unless several were written on adjacent lines. */
  static List<Parsed> read(Block block) {
    List<String> lines = block.sections().get(0).lines();
    List<Parsed> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || (opens(lines.get(i)) && !endsInFor(lines.get(i - 1)))) {
        pieces.add(read(lines.subList(start, i), block.first() + start, start > 0));
        start = i;
      }
    }
    if (pieces.size() == 1 || pieces.stream().allMatch(Parsed::isKnown)) {
      return pieces;
    }
    Parsed whole = read(lines, block.first(), false);
    return whole.isKnown() && !(whole.pragma() instanceof Pragma.Source) ? List.of(whole) : pieces;
  }

  private static Parsed read(List<String> lines, int line, boolean adjacent) {
    String text = String.join(" ", lines).strip();
    List<Typo> typos = new ArrayList<>();
    Pragma pragma = opensSource(text) ? new Pragma.Source(lines) : parse(text, false);
    if (pragma == null) {
      pragma = parse(text, true);
      typos.add(new Typo(Typo.Kind.LETTER_CASE, line));
    }
    if (adjacent) {
      typos.add(new Typo(Typo.Kind.ADJACENT_PRAGMAS, line));
    }
    return pragma == null
        ? new Parsed(new Pragma.Unknown(text), line, List.of())
        : new Parsed(pragma, line, typos);
  }

  static @Nullable Pragma parse(String text, boolean anyCase) {
    for (Form form : FORMS) {
      List<String> blanks = ShapeMatcher.match(form.shape, text, anyCase);
      if (blanks != null) {
        return form.meaning.apply(blanks);
      }
    }
    return null;
  }

  static boolean isKnown(Block block) {
    return read(block).stream().anyMatch(Parsed::isKnown);
  }

  /** Whether the text after an arrow starts as a pragma does. */
  static boolean opens(String text) {
    for (Form form : FORMS) {
      if (ShapeMatcher.opens(form.shape, text)) {
        return true;
      }
    }
    return opensSource(text);
  }

  /** Whether a pragma that was not understood was meant to declare tests, which would be lost. */
  static boolean resemblesSource(String text) {
    return Texts.cut(text, 200)
        .matches("(?is)\\W*+\\w++\\s++(are\\s++)?(the\\s++(files|examples)|listed\\s++by)\\b.*");
  }

  private static boolean opensSource(String text) {
    return ShapeMatcher.opens("Tests are ", text);
  }

  /** How to fix an unknown pragma. */
  static String advice(String text) {
    String start = Texts.cut(text, 1000);
    String straight = start.replaceAll("[“”„‘’']", "\"");
    if (parse(straight, true) != null) {
      return "use straight double quotes (\"), not curly or single ones";
    }
    if (ShapeMatcher.opens("Tests for shell command", start)
        || start.matches("(?is).*Haskell\\s+function.*")) {
      return "that form is from before Falderal 0.9; write `Tests for functionality \"NAME\"` and `"
          + COMMAND.replaceFirst("\\.{3}", "NAME")
          + "`";
    }
    if (ShapeMatcher.opens("Errors exit with status ", start)) {
      return "the status of an error is a number from 1 to 255";
    }
    String shape = straight.replaceAll("\"[^\"]*+\"", QUOTED);
    String nearest =
        SpellChecker.nearest(shape, FORMS.stream().map(Form::shape).toList()).orElseThrow();
    return "the nearest is `" + nearest + "`";
  }

  private static boolean endsInFor(String line) {
    return line.stripTrailing().toLowerCase(Locale.ROOT).endsWith("for");
  }

  private static Pragma definition(List<String> blanks, Invocation invocation) {
    return new Pragma.ImplementedBy(
        blanks.get(0), invocation, blanks.size() > 2 ? blanks.get(2) : null);
  }

  private static @Nullable Pragma timeout(List<String> blanks) {
    return SecondsParser.parse(blanks.get(0))
        .map(limit -> new Pragma.Settings(settings -> settings.withTimeout(limit)))
        .orElse(null);
  }

  /** A name with a quoted text after it is a longer pragma with a misspelt word. */
  private static @Nullable Pragma named(List<String> blanks, Concurrency concurrency) {
    return blanks.get(0).matches("(?s).*\"\\s.*\\s\".*")
        ? null
        : new Pragma.Named(blanks.get(0), concurrency, null, null);
  }

  private static Form compared(String subject, String manner, @Nullable Comparison mode) {
    return new Form(
        subject + " are compared " + manner,
        it -> new Pragma.Compared(subject.equals("Errors"), mode, it.isEmpty() ? null : it.get(0)));
  }

  private static @Nullable Pragma errorStatus(List<String> blanks) {
    int status = blanks.get(0).matches("\\d{1,3}") ? Integer.parseInt(blanks.get(0)) : 0;
    return status < 1 || status > 255
        ? null
        : new Pragma.Rules(rules -> rules.withErrorStatus(status));
  }

  private static @Nullable Pragma extension(List<String> blanks) {
    return blanks.get(0).matches("[\\w.+-]{0,64}")
        ? new Pragma.Settings(settings -> settings.withExtension(blanks.get(0)))
        : null;
  }

  private record Form(String shape, Meaning meaning) {}

  private interface Meaning {
    @Nullable Pragma apply(List<String> blanks);
  }
}
