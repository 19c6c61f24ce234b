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
 * can finish them. It looks only at prose, so an update has every test that a plain round has.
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
    Typo typo = new Typo(Typo.Kind.BLANK_LINE, first > from ? from : to);
    List<String> content = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      String line = lines.get(number).substring(BlockScanner.indentation(lines.get(number)));
      if (BlockScanner.isTabbed(lines.get(number))) {
        typo = new Typo(Typo.Kind.TAB, first);
      }
      if (LinePrefix.of(line) != LinePrefix.ofTrimmed(line)) {
        typo = new Typo(Typo.Kind.TRIMMED_INTRODUCER, number);
        line += " ";
      }
      content.add(line);
    }
    Block block = Block.read(content, first);
    boolean isTable = content.stream().anyMatch(MisplacedTestFinder::isTableRow);
    boolean isEmpty = content.stream().allMatch(it -> it.strip().length() <= 1);
    return block.isUnfinished() && !isTable && !isEmpty && scanner.isFollowedByGap(block)
        ? block.with(typo)
        : null;
  }
}
