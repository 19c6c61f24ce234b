package dev.falderal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of a text, counted from 1. Only CR, LF and CRLF end a line. */
public final class TextLines {
  private final String text;

  /** Where each line starts, and then where the text ends. */
  private final int[] starts;

  public TextLines(String text) {
    this.text = text;
    int[] found = new int[16];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) || i == text.length() - 1) {
        found = count < found.length ? found : Arrays.copyOf(found, count * 2);
        found[count++] = i + 1;
      }
    }
    this.starts = Arrays.copyOf(found, count);
  }

  public int count() {
    return starts.length - 1;
  }

  /** A line without its line end. */
  public String get(int number) {
    return text.substring(starts[number - 1], contentEnd(number));
  }

  /** The line end of a line, which the last one may lack. */
  public String ending(int number) {
    return text.substring(contentEnd(number), starts[number]);
  }

  /** The lines from {@code first} to {@code last}, both included. */
  public List<String> range(int first, int last) {
    List<String> range = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      range.add(get(number));
    }
    return range;
  }

  public int numberAt(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index + 1 : -index - 1;
  }

  private int contentEnd(int number) {
    int end = starts[number];
    while (end > starts[number - 1]
        && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }
}
