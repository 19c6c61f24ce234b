package dev.falderal.report;

import dev.falderal.model.Texts;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of a diff or of a quoted text, safe to show anywhere.
 *
 * @param spans its text, of which every second piece is a changed word
 */
record Row(Kind kind, List<String> spans) {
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

  private static final int MOST_ROWS = 40;
  static final int LONGEST = 400;

  static Row remark(String text) {
    return new Row(Kind.REMARK, List.of(text));
  }

  static Row of(Kind kind, String line) {
    return new Row(kind, List.of(Texts.visible(Texts.cut(line, LONGEST))));
  }

  /** A text as it is. Of a long one the end is kept too, as that is where errors are told. */
  static List<Row> quote(String text) {
    if (text.isEmpty()) {
      return List.of(remark("(empty)"));
    }
    List<String> lines = Texts.lines(text);
    List<Row> rows = new ArrayList<>();
    int leftOut = lines.size() - MOST_ROWS;
    for (int i = 0; i < lines.size(); i++) {
      if (i == MOST_ROWS / 2 && leftOut > 1) {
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
