package dev.falderal.document;

import dev.falderal.markdown.CodeFence;
import dev.falderal.text.Lists;
import dev.falderal.text.TextLines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bodies with no expectation that a {@link Typo} has turned into prose, so that an update
 * can finish them. It takes only prose that a plain round warns of.
 */
record UnfinishedBlockFinder(TextLines lines, BlockScanner scanner) {

  /** The scanner's blocks in order, with the unfinished ones in place of their prose. */
  List<Block> blocks() {
    BitSet taken = new BitSet();
    scanner.blocks().forEach(it -> taken.set(it.first(), it.last() + 1, !isProse(it)));
    List<Block> found = new ArrayList<>();
    BlockScanner.forEachRange(
        1,
        lines.count(),
        line -> !taken.get(line) && isCode(line),
        (first, last) -> {
          Block block = read(first, last);
          if (block != null) {
            found.add(block);
            taken.set(first, last + 1);
          }
        });
    found.addAll(Lists.filter(scanner.blocks(), it -> !isProse(it) || !taken.get(it.first())));
    found.sort(Comparator.comparingInt(Block::first));
    return found;
  }

  private static boolean isProse(Block block) {
    return block.kind() == Block.Kind.PROSE;
  }

  private boolean isCode(int number) {
    String line = lines.get(number);
    return scanner.isInTestFence(number)
        ? !line.isBlank() && CodeFence.fenceLength(line.strip(), 0) < 3
        : BlockScanner.indentation(line) > 0 && !scanner.isInOtherFence(number);
  }

  private @Nullable Block read(int from, int to) {
    int first = from;
    int last = to;
    while (first < last && lines.get(first).isBlank()) {
      first++;
    }
    while (first < last && lines.get(last).isBlank()) {
      last--;
    }
    List<String> written =
        Lists.map(lines.range(first, last), it -> it.substring(BlockScanner.indentation(it)));
    boolean standsAlone = scanner.isGap(first - 1) && scanner.isGap(last + 1);
    if (!standsAlone || !MisplacedTestFinder.isOnlyABody(written)) {
      return null;
    }
    Typo typo = new Typo(Typo.Kind.BLANK_LINE, first > from ? from : to);
    if (written.contains("|")) {
      typo = new Typo(Typo.Kind.TRIMMED_INTRODUCER, first + written.indexOf("|"));
    } else if (lines.range(first, last).stream().anyMatch(BlockScanner::isTabbed)) {
      typo = new Typo(Typo.Kind.TAB, first);
    }
    return Block.read(Lists.map(written, it -> it.equals("|") ? "| " : it), first).with(typo);
  }
}
