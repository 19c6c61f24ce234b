package dev.falderal.document;

import dev.falderal.text.ShapeMatcher;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds the form of each pragma. A regex would not do: quoted text may be long and hold quotes. */
final class PragmaParser {
  private PragmaParser() {}

  /** The pragmas of a block: one, unless several were written on adjacent lines. */
  static List<Pragma> read(Block block) {
    List<String> lines = block.sections().get(0).lines();
    List<Pragma> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || (opens(lines.get(i)) && !endsInFor(lines.get(i - 1)))) {
        Pragma piece = read(lines.subList(start, i), block.first() + start);
        if (start > 0) {
          piece.typos().add(new Typo(Typo.Kind.ADJACENT_PRAGMAS, piece.line()));
        }
        pieces.add(piece);
        start = i;
      }
    }
    if (pieces.size() == 1 || pieces.stream().allMatch(Pragma::isKnown)) {
      return pieces;
    }
    // A line of a long command may happen to start as a pragma does.
    Pragma whole = read(lines, block.first());
    return whole.isKnown() && !declaresTests(whole.text()) ? List.of(whole) : pieces;
  }

  private static Pragma read(List<String> lines, int line) {
    String text = String.join(" ", lines).strip();
    if (declaresTests(text)) {
      return new Pragma(PragmaForm.TESTS_ARE, lines, text, line, new ArrayList<>());
    }
    Pragma pragma = parse(text, line, false);
    if (!pragma.isKnown()) {
      pragma = parse(text, line, true);
      pragma.typos().add(new Typo(Typo.Kind.LETTER_CASE, line));
    }
    return pragma;
  }

  static Pragma parse(String text, int line, boolean anyCase) {
    for (PragmaForm form : PragmaForm.ALL) {
      List<String> values = ShapeMatcher.match(form.shape(), text, anyCase);
      if (values != null) {
        boolean isValid = values.isEmpty() || form.accepts().test(values.get(0));
        return new Pragma(isValid ? form : null, values, text, line, new ArrayList<>());
      }
    }
    return new Pragma(null, List.of(), text, line, new ArrayList<>());
  }

  /** Whether the text after an arrow starts as a pragma does. */
  static boolean opens(String text) {
    for (PragmaForm form : PragmaForm.ALL) {
      if (ShapeMatcher.opens(form.shape(), text)) {
        return true;
      }
    }
    return declaresTests(text);
  }

  private static boolean declaresTests(String text) {
    return ShapeMatcher.opens(PragmaForm.TESTS_ARE.shape(), text);
  }

  /** Whether a pragma that was not understood was meant to declare tests, which would be lost. */
  static boolean resemblesSource(String text) {
    String nextTwoWords =
        PragmaForm.SOURCES.stream()
            .map(it -> it.opening().replaceFirst("Tests are (\\w+) (\\w+).*", "$1\\\\s++$2"))
            .collect(Collectors.joining("|"));
    return Texts.cut(text, 200)
        .matches("(?is)\\W*+\\w++\\s++(are\\s++)?(" + nextTwoWords + ")\\b.*");
  }

  /** Whether a pragma that was not understood was meant as an {@code Include}. */
  static boolean resemblesInclude(String text) {
    String[] words = Texts.cut(text, 200).split("[\\s:]++", 2);
    return words.length == 2
        && SpellChecker.near(words[0], List.of("Include")).isPresent()
        && words[1].matches("(?is)(\\w++\\s++)?[\"'“‘].*|\\S++|recipe\\b.*");
  }

  /** How to fix an unknown pragma. */
  static String advice(String text) {
    String start = Texts.cut(text, 1000);
    String straight = start.replaceAll("[“”„‘’']", "\"");
    if (parse(straight, 0, true).isKnown()) {
      return "use straight double quotes (\"), not curly or single ones";
    } else if (ShapeMatcher.opens("Tests for shell command", start)
        || start.matches("(?is).*Haskell\\s+function.*")) {
      return "that form is from before Falderal 0.9; write `Tests for functionality \"NAME\"` and `"
          + PragmaForm.COMMAND.replaceFirst("\\.{3}", "NAME")
          + "`";
    } else if (ShapeMatcher.opens("Errors exit with status ", start)) {
      return "the status of an error is a number from 1 to 255";
    }
    String shape = straight.replaceAll("\"[^\"]*+\"", "\"...\"");
    List<String> shapes = PragmaForm.ALL.stream().map(PragmaForm::shape).toList();
    return "the nearest is `" + SpellChecker.nearest(shape, shapes).orElseThrow() + "`";
  }

  private static boolean endsInFor(String line) {
    return line.stripTrailing().toLowerCase(Locale.ROOT).endsWith("for");
  }
}
