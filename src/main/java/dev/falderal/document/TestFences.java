package dev.falderal.document;

import dev.falderal.markdown.CodeFence;
import dev.falderal.text.TextLines;

/** Recognises the fences that are tagged {@code falderal}. */
final class TestFences {
  static final String TAG = "falderal";

  private TestFences() {}

  /** If every line of such a fence is indented, its lines are read as indented blocks instead. */
  static boolean holdsTests(CodeFence fence, TextLines lines) {
    return fence.tag().equalsIgnoreCase(TAG)
        && lines.range(fence.open() + 1, fence.close() - 1).stream()
            .anyMatch(line -> !line.isBlank() && !line.startsWith(BlockScanner.INDENT));
  }

  /** Whether a line, without its indentation, opens such a fence. */
  static boolean isOpening(String line) {
    int length = CodeFence.fenceLength(line, 0);
    return length >= 3 && line.substring(length).strip().equalsIgnoreCase(TAG);
  }

  /** The first line of such a fence inside another that was left open, or 0. */
  static int hiddenIn(CodeFence other, TextLines lines) {
    for (int number = other.open() + 1; number < other.close(); number++) {
      String line = lines.get(number).strip();
      // A longer fence around a shorter one is a quoted example, not a mistake.
      if (isOpening(line) && (line.startsWith(other.marker()) || other.close() > lines.count())) {
        return number;
      }
    }
    return 0;
  }
}
