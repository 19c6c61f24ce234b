package dev.falderal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of the manual, for tests that hold it to a table in the code. */
public final class Manual {
  private static final Path REFERENCE = Path.of("doc/reference.md");

  private Manual() {}

  /** Every page but the reference, with each pragma of its examples joined into one line. */
  public static String explanations() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of("doc"))) {
      for (Path page : files.filter(it -> it.toString().endsWith(".md")).toList()) {
        if (!page.equals(REFERENCE)) {
          text.append(Files.readString(page).replaceAll("(?<=\\S)\n +-> (?=\\p{Lower})", " "))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  /** What the reference lists, with a link, in the tables whose heading starts with these words. */
  public static List<String> inReference(String heading) throws IOException {
    return firstColumn(rows(Files.readString(REFERENCE), heading).filter(it -> it.contains("](")));
  }

  /** What the other pages list in such tables. */
  public static List<String> inExplanations(String heading) throws IOException {
    return firstColumn(rows(explanations(), heading));
  }

  private static Stream<String> rows(String text, String heading) {
    return Pattern.compile("(?m)^\\| " + heading + ".*\n((?:\\|.*\n)+)")
        .matcher(text)
        .results()
        .flatMap(table -> table.group(1).lines());
  }

  private static List<String> firstColumn(Stream<String> rows) {
    return rows.flatMap(
            row -> Pattern.compile("`(.*?)`").matcher(row.split(" \\| ", 2)[0]).results())
        .map(span -> span.group(1))
        .toList();
  }
}
