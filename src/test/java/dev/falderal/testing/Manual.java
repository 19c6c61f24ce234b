package dev.falderal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of the manual, for tests that hold it to a table in the code. */
public final class Manual {
  private Manual() {}

  /** Every page, with each pragma of its examples joined into one line. */
  public static String text() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of("doc"))) {
      for (Path page : files.filter(it -> it.toString().endsWith(".md")).toList()) {
        text.append(Files.readString(page).replaceAll("(?<=\\S)\n +-> (?=\\p{Lower})", " "))
            .append('\n');
      }
    }
    return text.toString();
  }

  /** The code spans in the first column of each table whose heading starts with these words. */
  public static List<String> firstColumn(String heading) throws IOException {
    return Pattern.compile("(?m)^\\| " + heading + ".*\n((?:\\|.*\n)+)")
        .matcher(text())
        .results()
        .flatMap(table -> table.group(1).lines())
        .flatMap(row -> Pattern.compile("`(.*?)`").matcher(row.split(" \\| ", 2)[0]).results())
        .map(span -> span.group(1))
        .toList();
  }
}
