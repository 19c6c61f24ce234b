package dev.falderal.document;

import dev.falderal.markdown.CodeFence;
import dev.falderal.text.TextLines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/**
 * Finds the blocks of a document, line by line. A Markdown parser would miss the indented lines
 * that are under a paragraph, in a list item or in an HTML comment.
 */
final class BlockScanner {
  static final String INDENT = "    ";

  /** The tag of a fence that holds tests. */
  static final String TAG = "falderal";

  private final TextLines lines;
  private final List<Block> blocks = new ArrayList<>();
  private final List<CodeFence> otherFences = new ArrayList<>();
  private final BitSet inOtherFence = new BitSet();
  private final BitSet inTestFence = new BitSet();

  BlockScanner(TextLines lines) {
    this.lines = lines;
    int next = 1;
    for (CodeFence fence : CodeFence.findAll(lines)) {
      if (holdsTests(fence)) {
        scanIndented(next, fence.open() - 1);
        scanFenced(fence);
        next = fence.close() + 1;
      } else {
        otherFences.add(fence);
        inOtherFence.set(fence.open(), fence.close() + 1);
      }
    }
    scanIndented(next, lines.count());
  }

  /** The blocks in order, including indented text that is not a test. */
  List<Block> blocks() {
    return blocks;
  }

  /** The fences that hold no tests of their own. */
  List<CodeFence> otherFences() {
    return otherFences;
  }

  /** Whether a line belongs to a fence tagged {@code falderal}. */
  boolean isInTestFence(int line) {
    return inTestFence.get(line);
  }

  /** Whether a line belongs to any other fence. */
  boolean isInOtherFence(int line) {
    return inOtherFence.get(line);
  }

  /** Whether a line beside a block keeps it apart from other text. It may be past either end. */
  boolean isGap(int line) {
    return line < 1 || line > lines.count() || lines.get(line).isBlank() || isInTestFence(line);
  }

  /** If every line of a {@code falderal} fence is indented, they are read as indented blocks. */
  private boolean holdsTests(CodeFence fence) {
    return fence.tag().equalsIgnoreCase(TAG)
        && lines.range(fence.open() + 1, fence.close() - 1).stream()
            .anyMatch(line -> !line.isBlank() && !line.startsWith(INDENT));
  }

  private void scanFenced(CodeFence fence) {
    inTestFence.set(fence.open(), fence.close() + 1);
    forEachRange(
        fence.open() + 1,
        fence.close() - 1,
        line -> !lines.get(line).isBlank(),
        (first, last) -> {
          List<String> content = lines.range(first, last).stream().map(fence::unindent).toList();
          Block block = LenientBlockParser.restoreSpaces(content, first);
          // The Python tool ignores fences, so a typo here needs no compatibility warning.
          blocks.add(new Block(first, last, block.sections(), block.freestyle(), List.of()));
        });
  }

  private void scanIndented(int from, int to) {
    forEachRange(
        from,
        to,
        this::isIndented,
        (first, last) -> {
          if (!scanWithTabs(first, last)) {
            forEachRange(
                first,
                last,
                line -> lines.get(line).startsWith(INDENT),
                (start, end) -> blocks.addAll(read(start, end)));
          }
        });
  }

  private boolean isIndented(int number) {
    String line = lines.get(number);
    // A tab-only line is blank to the Python tool. It joins a block only after a tabbed line.
    return line.startsWith(INDENT)
        || (indentation(line) > 0
            && (!line.isBlank() || (number > 1 && isTabbed(lines.get(number - 1)))));
  }

  /** Reads tab-indented lines, and returns false if they make no complete test or pragma. */
  private boolean scanWithTabs(int first, int last) {
    int tab = first;
    while (tab <= last && !isTabbed(lines.get(tab))) {
      tab++;
    }
    if (tab > last || isProseAboveFreestyle(first, last)) {
      return false;
    }
    List<Block> read = read(first, last);
    if (read.stream().noneMatch(LenientBlockParser::isComplete)) {
      return false;
    }
    for (Block block : read) {
      blocks.add(block.with(new Typo(Typo.Kind.TAB, tab)));
    }
    return true;
  }

  /** Whether tabbed lines precede a space-indented freestyle test. They are not its body. */
  private boolean isProseAboveFreestyle(int first, int last) {
    int body = first;
    while (body < last && isTabbed(lines.get(body))) {
      body++;
    }
    if (lines.range(body, last).stream().anyMatch(BlockScanner::isTabbed)) {
      return false;
    }
    List<Block> read = read(body, last);
    return read.size() == 1
        && read.get(0).freestyle()
        && read.get(0).kind() == Block.Kind.TEST
        && !read.get(0).sections().get(0).lines().isEmpty();
  }

  private List<Block> read(int first, int last) {
    List<String> content = new ArrayList<>();
    for (String line : lines.range(first, last)) {
      content.add(line.substring(indentation(line)));
    }
    return LenientBlockParser.read(content, first);
  }

  static boolean isTabbed(String line) {
    return !line.startsWith(INDENT) && indentation(line) > 0;
  }

  /** The number of characters that indent a line to the fourth column, or 0 if none do. */
  static int indentation(String line) {
    int spaces = CodeFence.spaces(line, INDENT.length());
    return spaces == INDENT.length() ? spaces : line.startsWith("\t", spaces) ? spaces + 1 : 0;
  }

  /** Calls the action with the first and last line of each range that passes the predicate. */
  static void forEachRange(
      int from, int to, IntPredicate belongs, BiConsumer<Integer, Integer> action) {
    int first = from;
    for (int line = from; line <= to + 1; line++) {
      if (line > to || !belongs.test(line)) {
        if (line > first) {
          action.accept(first, line - 1);
        }
        first = line + 1;
      }
    }
  }
}
