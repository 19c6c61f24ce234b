package dev.falderal.run;

import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.TestOrigin;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the line numbers in a scenario's error those of the files that its code came from. */
final class LineNumberMapper {
  /** A body's temporary file or standard input, and a line of it, as interpreters write them. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?m)(?:/[^\\s\"'(]{0,200}?falderal_body_[\\w.-]++|\\[stdin]|<stdin>|^\\s{0,8}+(?:from )?+-(?=:)|^(?:ba|da)?sh(?=: ))"
              + "(\", line |: line |: ?)(\\d{1,9})");

  private LineNumberMapper() {}

  static Outcome restore(Outcome outcome, TestOrigin origin) {
    return outcome.withTexts(restore(outcome.output(), origin), restore(outcome.error(), origin));
  }

  private static String restore(String text, TestOrigin origin) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            reference -> {
              Location source = origin.locate(Integer.parseInt(reference.group(2)));
              String separator = reference.group(1).startsWith("\"") ? reference.group(1) : ":";
              return Matcher.quoteReplacement(source.file() + separator + source.line());
            });
  }
}
