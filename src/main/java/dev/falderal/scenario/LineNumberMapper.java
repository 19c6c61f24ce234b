package dev.falderal.scenario;

import dev.falderal.model.Location;
import dev.falderal.model.TestStorage;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the line numbers in a scenario's error to those of the Markdown and preludes. */
record LineNumberMapper(List<CodeExcerpt> excerpts) implements TestStorage {
  /** A body's temporary file or standard input, and a line of it, as interpreters write them. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?m)(?:/[^\\s\"'(]{0,200}?falderal_body_[\\w.-]++|\\[stdin]|<stdin>|^\\s{0,8}+(?:from )?+-(?=:)|^(?:ba|da)?sh(?=: ))"
              + "(\", line |: line |: ?)(\\d{1,9})");

  @Override
  public String mapLineNumbers(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            reference -> {
              Location source = locate(Integer.parseInt(reference.group(2)));
              String separator = reference.group(1).startsWith("\"") ? reference.group(1) : ":";
              return Matcher.quoteReplacement(source.file() + separator + source.line());
            });
  }

  /** Where a line of the joined code came from. A line past its end is taken as its last. */
  private Location locate(int lineOfBody) {
    int remaining = lineOfBody - 1;
    for (CodeExcerpt excerpt : excerpts) {
      int line = excerpt.start().line() + remaining;
      if (line <= excerpt.lastLine()) {
        return new Location(excerpt.start().file(), line);
      }
      remaining = line - excerpt.lastLine() - 1;
    }
    CodeExcerpt last = excerpts.get(excerpts.size() - 1);
    return new Location(last.start().file(), last.lastLine());
  }
}
