package dev.falderal.document;

import dev.falderal.document.Block.Kind;
import dev.falderal.document.LinePrefix.Role;
import dev.falderal.markdown.CodeFence;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.TextLines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Warns of prose that looks like a test or pragma. Lines that are {@code taken} are no prose. */
record MisplacedTestFinder(
    TextLines lines, BitSet taken, int firstTestsFor, ParseDiagnostics diagnostics) {
  void find(BlockScanner scanner) {
    for (CodeFence fence : scanner.otherFences()) {
      inspect(fence);
    }
    IntPredicate isProse =
        line ->
            !taken.get(line)
                && !scanner.isInOtherFence(line)
                && !scanner.isInTestFence(line)
                && !separates(lines.get(line));
    BlockScanner.forEachRange(1, lines.count(), isProse, this::inspect);
  }

  private static boolean separates(String line) {
    return line.isBlank() && !line.startsWith(BlockScanner.INDENT);
  }

  private void inspect(CodeFence fence) {
    for (int number = fence.open() + 1; number < fence.close(); number++) {
      String line = lines.get(number).strip();
      // A longer fence around a shorter one is a quoted example, not a mistake.
      if (opensTestFence(line)
          && (line.startsWith(fence.marker()) || fence.close() > lines.count())) {
        diagnostics.warning(
            number, "this fence was not run; close the one that opens on line " + fence.open());
        return;
      }
    }
    if (!fence.tag().equalsIgnoreCase(BlockScanner.TAG)
        && SpellChecker.isTypoOf(fence.tag(), BlockScanner.TAG)) {
      diagnostics.warning(
          fence.open(), "this fence was not run; if it holds tests, tag it `falderal`");
    }
  }

  /** Whether a line, without its indentation, opens a {@code falderal} fence. */
  private static boolean opensTestFence(String line) {
    int length = CodeFence.fenceLength(line, 0);
    return length >= 3 && line.substring(length).strip().equalsIgnoreCase(BlockScanner.TAG);
  }

  /** Reports the first mistake in a paragraph of prose. */
  private void inspect(int first, int last) {
    // Before any functionality is under test, the file is likely to be an ordinary README.
    boolean amongTests = first > firstTestsFor;
    List<String> paragraph = lines.range(first, last);
    boolean indented = true;
    List<String> bare = new ArrayList<>();
    for (String line : paragraph) {
      indented &= BlockScanner.indentation(line) > 0 || line.isBlank();
      bare.add(line.replace('\u00a0', ' ').stripLeading());
    }
    for (int i = 0; i < paragraph.size(); i++) {
      if (bare.get(i).startsWith(">") && opensTestFence(bare.get(i).replaceFirst("[> ]++", ""))) {
        diagnostics.warning(first + i, "this fence was not run; take it out of the block quote");
        return;
      } else if (amongTests && opensTestFence(bare.get(i))) {
        diagnostics.warning(first + i, "this fence was not run; indent it by three spaces at most");
        return;
      } else if (hasTypographicArrow(bare.get(i))) {
        diagnostics.warning(first + i, "this pragma was ignored; write its arrow as `->`");
        return;
      }
    }
    int pragma = indexOfPragma(bare);
    if (pragma >= 0) {
      String message =
          isAligned(paragraph.get(pragma))
              ? "this pragma was ignored, because other text touches it; put empty lines around it"
              : "this pragma was ignored; indent it by exactly four spaces";
      if (amongTests
          && bare.stream()
              .anyMatch(line -> line.startsWith("->") && PragmaParser.resemblesSource(line))) {
        // This is an error, because all the tests that the pragma declares would be lost.
        diagnostics.error(first + pragma, message + ", and start each of its lines with `->`");
      } else {
        diagnostics.warning(first + pragma, message);
      }
      return;
    }
    Block block = LenientBlockParser.restoreSpaces(bare, first);
    if (block.kind() == Kind.TEST && (amongTests || !block.freestyle())) {
      diagnostics.warning(
          first, "this test was not run; indent each of its lines by exactly four spaces");
    } else if (amongTests && touchesTest(bare, first, last)) {
      diagnostics.warning(
          first, "this text touches a test but is no part of it; indent it by exactly four spaces");
    } else if (amongTests && isNearlyTest(bare, indented)) {
      diagnostics.warning(
          first,
          "this block is nearly a test, but was not run; start each line with four spaces, an introducer and a space, and end with the expectation");
    }
  }

  /**
   * Word processors make these of {@code ->}. Prose may start with one, but is no whole pragma and
   * may end in a full stop.
   */
  private static boolean hasTypographicArrow(String line) {
    int length =
        line.startsWith(">", 1) && "‐‑‒–—−".indexOf(line.charAt(0)) >= 0
            ? 2
            : !line.isEmpty() && "→⟶➔➝\uf0e0".indexOf(line.charAt(0)) >= 0 ? 1 : 0;
    String text = line.substring(length).strip();
    return length > 0
        && PragmaParser.opens(text)
        && (text.matches(".*[\"“].*[^.]") || PragmaParser.parse(text, 0, true).isKnown());
  }

  private static int indexOfPragma(List<String> bare) {
    for (int i = 0; i < bare.size(); i++) {
      if (bare.get(i).startsWith("->") && PragmaParser.opens(bare.get(i).substring(2))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isAligned(String line) {
    return BlockScanner.indentation(line) > 0
        && line.startsWith("->", BlockScanner.indentation(line));
  }

  private boolean touchesTest(List<String> bare, int first, int last) {
    String end = bare.get(bare.size() - 1);
    return (taken.get(first - 1) && LinePrefix.of(bare.get(0)).role.isExpectation())
        || (taken.get(last + 1) && BlockScanner.isTabbed(lines.get(last)))
        || (taken.get(last + 1) && LinePrefix.of(end) == LinePrefix.BODY && !isTableRow(end));
  }

  private static boolean isNearlyTest(List<String> bare, boolean indented) {
    List<String> text = bare.stream().filter(line -> !line.isEmpty()).toList();
    if (text.isEmpty()) {
      return false;
    }
    boolean startsWithBody = text.get(0).startsWith("|");
    boolean inTest = true;
    for (int i = 1; i < text.size(); i++) {
      inTest = text.get(i - 1).startsWith("|") || (inTest && text.get(i - 1).startsWith("+"));
      String line = text.get(i);
      LinePrefix prefix = LinePrefix.ofTrimmed(line);
      boolean followsBody = inTest || (indented && startsWithBody);
      boolean spaceless = indented && line.matches("[=?][^=>].*+");
      if (followsBody && (prefix.role.isExpectation() || spaceless)) {
        return true;
      } else if (indented && line.matches("(={1,3}|\\?{1,3})>.*+")) {
        return true;
      }
    }
    return indented && isOnlyABody(text);
  }

  /** Whether lines without their indentation are a body, though some may have been trimmed. */
  static boolean isOnlyABody(List<String> lines) {
    return LinePrefix.of(lines.get(0)) == LinePrefix.BODY
        && lines.stream()
            .allMatch(line -> LinePrefix.ofTrimmed(line).role == Role.BODY && !isTableRow(line));
  }

  private static boolean isTableRow(String line) {
    return line.length() > 2 && line.stripTrailing().endsWith("|");
  }
}
