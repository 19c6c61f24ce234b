package dev.falderal.model;

import java.util.Arrays;
import java.util.List;

/**
 * Where the page shows a test.
 *
 * @param start the document that shows it, and the line there
 * @param lastLine the last line of that document that comes before it
 * @param folders the headings that the page must add for it, because they are in no prose
 * @param isSortedByFolder whether the tests of its pragma have no order of their own
 */
public record PagePlace(
    Location start, int lastLine, String label, List<String> folders, boolean isSortedByFolder)
    implements Comparable<PagePlace> {
  static PagePlace inProse(TestOrigin test, String label) {
    return new PagePlace(test.location(), test.lastLine(), label, List.of(), false);
  }

  static PagePlace atPragma(TestOrigin test, String label) {
    Location pragma = test.declaration().location();
    List<String> folders = test.caption().get().headings();
    return new PagePlace(
        pragma, pragma.line(), label, folders, test.kind() == TestOrigin.Kind.FILE);
  }

  /** By line and then by folder, with a folder's own tests before those of the folders in it. */
  @Override
  public int compareTo(PagePlace other) {
    return start.line() == other.start.line() && isSortedByFolder
        ? Arrays.compare(folders.toArray(String[]::new), other.folders.toArray(String[]::new))
        : Integer.compare(start.line(), other.start.line());
  }
}
