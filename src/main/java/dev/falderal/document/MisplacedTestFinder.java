package dev.falderal.document;

import dev.falderal.document.Block.Kind;
import dev.falderal.document.LinePrefix.Role;
import dev.falderal.markdown.CodeFence;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Location;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.TextLines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Warns of prose that looks like a test or pragma. {@code taken} has the lines that are not prose.
 */
record MisplacedTestFinder(String file, TextLines lines, BitSet taken, int firstTestsFor) {

  List<Diagnostic> find(BlockScanner scanner) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (CodeFence fence : scanner.otherFences()) {
      inspect(fence).ifPresent(warnings::add);
    }
    IntPredicate isProse =
        line ->
            !taken.get(line)
                && !scanner.isInOtherFence(line)
                && !scanner.isInTestFence(line)
                && !separates(lines.get(line));
    BlockScanner.forEachRange(
        1, lines.count(), isProse, (first, last) -> inspect(first, last).ifPresent(warnings::add));
    return warnings;
  }

  private static boolean separates(String line) {
    return line.isBlank() && !line.startsWith(BlockScanner.INDENT);
  }

  private Optional<Diagnostic> inspect(CodeFence fence) {
    int swallowed = TestFences.hiddenIn(fence, lines);
    if (swallowed > 0) {
      return warn(
          swallowed, "this fence was not run; close the one that opens on line " + fence.open());
    }
    return !fence.tag().equalsIgnoreCase(TestFences.TAG)
            && SpellChecker.isTypoOf(fence.tag(), TestFences.TAG)
        ? warn(fence.open(), "this fence was not run; if it holds tests, tag it `falderal`")
        : Optional.empty();
  }

  private Optional<Diagnostic> inspect(int first, int last) {
    List<String> paragraph = lines.range(first, last);
    boolean indented = true;
    List<String> bare = new ArrayList<>();
    for (String line : paragraph) {
      indented &= BlockScanner.indentation(line) > 0 || line.isBlank();
      bare.add(line.replace('\u00a0', ' ').stripLeading());
    }
    for (int i = 0; i < paragraph.size(); i++) {
      if (bare.get(i).startsWith(">")
          && TestFences.isOpening(bare.get(i).replaceFirst("[> ]++", ""))) {
        return warn(first + i, "this fence was not run; take it out of the block quote");
      } else if (first > firstTestsFor && TestFences.isOpening(bare.get(i))) {
        return warn(first + i, "this fence was not run; indent it by three spaces at most");
      }
    }
    int pragma = indexOfPragma(bare);
    if (pragma >= 0) {
      Location place = new Location(file, first + pragma);
      String message =
          isAligned(paragraph.get(pragma))
              ? "this pragma was ignored, because other text touches it; put empty lines around it"
              : "this pragma was ignored; indent it by exactly four spaces";
      boolean losesTests =
          first > firstTestsFor
              && bare.stream()
                  .anyMatch(line -> line.startsWith("->") && PragmaParser.resemblesSource(line));
      return Optional.of(
          losesTests
              ? Diagnostic.error(place, message + ", and start each of its lines with `->`")
              : Diagnostic.warning(place, message));
    }
    Block block = LenientBlockParser.restoreSpaces(bare, first);
    // Before any functionality is under test, the file is likely to be an ordinary README.
    boolean amongTests = first > firstTestsFor;
    if (block.kind() == Kind.TEST && (amongTests || !block.freestyle())) {
      return warn(first, "this test was not run; indent each of its lines by exactly four spaces");
    } else if (amongTests && touchesTest(bare, first, last)) {
      return warn(
          first, "this text touches a test but is no part of it; indent it by exactly four spaces");
    } else if (amongTests && isNearlyTest(bare, indented)) {
      return warn(
          first,
          "this block is nearly a test, but was not run; start each line with four spaces, an introducer and a space, and end with the expectation");
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> warn(int line, String message) {
    return Optional.of(Diagnostic.warning(new Location(file, line), message));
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
    return indented
        && LinePrefix.of(text.get(0)) == LinePrefix.BODY
        && text.stream()
            .allMatch(line -> LinePrefix.ofTrimmed(line).role == Role.BODY && !isTableRow(line));
  }

  private static boolean isTableRow(String line) {
    return line.length() > 2 && line.stripTrailing().endsWith("|");
  }
}
