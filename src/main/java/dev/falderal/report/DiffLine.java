package dev.falderal.report;

import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** An escaped line of a diff or quoted text. Its spans alternate: unchanged, then changed. */
record DiffLine(Kind kind, List<String> spans) {
  /** What the line is, and its sign in a unified diff. */
  enum Kind {
    PLAIN(""),
    SAME(" "),
    EXPECTED("-"),
    ACTUAL("+"),
    REMARK("");

    final String sign;

    Kind(String sign) {
      this.sign = sign;
    }
  }

  private static final int MAX_ROWS = 40;
  static final int MAX_LENGTH = 400;

  static DiffLine remark(String text) {
    return new DiffLine(Kind.REMARK, List.of(text));
  }

  static DiffLine of(Kind kind, String line) {
    return new DiffLine(kind, List.of(Texts.visible(Texts.cut(line, MAX_LENGTH))));
  }

  /** The lines of a text. A long one keeps its start and its end, where errors usually are. */
  static List<DiffLine> quote(String text) {
    if (text.isEmpty()) {
      return List.of(remark("(empty)"));
    }
    List<String> lines = Texts.lines(text);
    List<DiffLine> rows = new ArrayList<>();
    int leftOut = lines.size() - MAX_ROWS;
    for (int i = 0; i < lines.size(); i++) {
      if (i == MAX_ROWS / 2 && leftOut > 1) {
        rows.add(remark("(" + leftOut + " lines left out)"));
        i += leftOut;
      }
      rows.add(of(Kind.PLAIN, lines.get(i)));
    }
    return rows;
  }

  String text() {
    return kind.sign + String.join("", spans);
  }
}
