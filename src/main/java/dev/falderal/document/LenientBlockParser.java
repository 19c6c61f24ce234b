package dev.falderal.document;

import dev.falderal.document.Block.Kind;
import dev.falderal.document.LinePrefix.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Parses indented lines despite whitespace on blank lines and prefixes without their space. If that
 * gives no complete test or pragma, the lines are read as the Python tool reads them.
 */
record LenientBlockParser(List<String> lines, int first) {

  /** The blocks in lines whose indentation has been taken off. */
  static List<Block> read(List<String> lines, int first) {
    Block whole = restoreSpaces(lines, first);
    if (!hasBlank(lines)) {
      return List.of(whole);
    }
    List<Block> pieces = new LenientBlockParser(lines, first).split();
    // A freestyle body may hold blank lines, even at its start.
    boolean oneTest = pieces.size() == 1 && whole.kind() == Kind.TEST;
    return oneTest || pieces.stream().noneMatch(LenientBlockParser::isComplete)
        ? List.of(whole)
        : pieces;
  }

  private static boolean hasBlank(List<String> lines) {
    for (String line : lines) {
      if (line.isBlank()) {
        return true;
      }
    }
    return false;
  }

  static boolean isComplete(Block block) {
    return block.kind() == Kind.TEST
        || (block.kind() == Kind.PRAGMA
            && PragmaParser.read(block).stream().anyMatch(Pragma::isKnown));
  }

  /** Parses one block. A prefix gets its trailing space back if that makes the block a test. */
  static Block restoreSpaces(List<String> lines, int first) {
    Block literal = Block.read(lines, first);
    boolean freestyle = LinePrefix.ofTrimmed(lines.get(lines.size() - 1)).isFreestyle();
    boolean readable = literal.kind() == Kind.TEST;
    List<String> restored = new ArrayList<>(lines);
    int typo = -1;
    for (int i = lines.size() - 1; i >= 0; i--) {
      LinePrefix meant = LinePrefix.ofTrimmed(lines.get(i));
      if (freestyle && !meant.isFreestyle()) {
        break;
      }
      // In a valid test, a bare arrow is body text unless the same arrow is on a line beside it.
      if (meant != LinePrefix.of(lines.get(i))
          && (!readable || hasSamePrefixBeside(restored, i, meant))) {
        restored.set(i, meant.text);
        typo = i;
      }
    }
    if (typo < 0 || lines.size() == 1) {
      return literal;
    }
    Block block = Block.read(restored, first);
    return block.kind() == Kind.TEST
        ? block.with(new Typo(Typo.Kind.TRIMMED_INTRODUCER, first + typo))
        : literal;
  }

  private static boolean hasSamePrefixBeside(List<String> lines, int index, LinePrefix prefix) {
    return (index > 0 && LinePrefix.ofTrimmed(lines.get(index - 1)) == prefix)
        || (index + 1 < lines.size() && LinePrefix.of(lines.get(index + 1)) == prefix);
  }

  /** Splits the lines at blank ones, and returns the pieces that are tests or pragmas. */
  private List<Block> split() {
    List<Block> paragraphs = new ArrayList<>();
    BitSet endsInArrow = new BitSet();
    BlockScanner.forEachRange(
        first,
        first + lines.size() - 1,
        line -> !lines.get(line - first).isBlank(),
        (from, to) -> {
          Block paragraph = between(from, to);
          endsInArrow.set(paragraphs.size(), paragraph.freestyle());
          paragraphs.add(paragraph);
        });
    List<Block> pieces = new ArrayList<>();
    int start = 0;
    while (start < paragraphs.size()) {
      // A paragraph that is nothing by itself may start a freestyle body, which ends at an arrow.
      int end =
          isComplete(paragraphs.get(start))
              ? start
              : Math.max(start, endsInArrow.nextSetBit(start));
      // Half a test stays with its neighbour, so that the neighbour is not run as a whole test.
      while (end + 1 < paragraphs.size()
          && (lacksEnd(paragraphs.get(end)) || lacksStart(paragraphs.get(end + 1)))) {
        end++;
      }
      Block piece = between(paragraphs.get(start).first(), paragraphs.get(end).last());
      if (isComplete(piece) || piece.kind() == Kind.PRAGMA) {
        int blank = piece.first() > first ? piece.first() - 1 : piece.last() + 1;
        pieces.add(piece.with(new Typo(Typo.Kind.BLANK_LINE, blank)));
      }
      start = end + 1;
    }
    return pieces;
  }

  private static boolean lacksEnd(Block block) {
    return block.kind() == Kind.MALFORMED
        && block.section(Role.OUTPUT) == null
        && block.section(Role.ERROR) == null;
  }

  private static boolean lacksStart(Block block) {
    return block.kind() == Kind.MALFORMED && block.sections().get(0).role().isExpectation();
  }

  private Block between(int firstLine, int lastLine) {
    return restoreSpaces(lines.subList(firstLine - first, lastLine - first + 1), firstLine);
  }
}
