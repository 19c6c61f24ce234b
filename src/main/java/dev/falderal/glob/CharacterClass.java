package dev.falderal.glob;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The named classes that may stand in a glob's brackets, as they are in a UTF-8 locale. */
final class CharacterClass {
  private CharacterClass() {}

  /** Takes a text such as {@code [:digit:]}. Throws {@link IllegalArgumentException} if unknown. */
  static IntPredicate of(String text) {
    String regex =
        switch (text) {
          case "[:alnum:]" -> "\\p{Alnum}";
          case "[:alpha:]" -> "\\p{Alpha}";
          case "[:ascii:]" -> "\\p{ASCII}";
          case "[:blank:]" -> "\\p{Blank}";
          case "[:cntrl:]" -> "\\p{Cntrl}";
          case "[:digit:]" -> "[0-9]";
          case "[:graph:]" -> "\\p{Graph}";
          case "[:lower:]" -> "\\p{Lower}";
          case "[:print:]" -> "\\p{Print}";
          case "[:punct:]" -> "[\\p{Graph}&&\\P{Alnum}]";
          case "[:space:]" -> "\\p{Space}";
          case "[:upper:]" -> "\\p{Upper}";
          case "[:word:]" -> "[\\p{Alnum}_]";
          case "[:xdigit:]" -> "[0-9A-Fa-f]";
          default ->
              throw new IllegalArgumentException(
                  text + " is not supported; use a class such as [:digit:] or [:alpha:]");
        };
    Pattern pattern = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
    return c -> pattern.matcher(Character.toString(c)).matches();
  }
}
