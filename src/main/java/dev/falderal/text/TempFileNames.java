package dev.falderal.text;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** The names of temporary files, which differ in every run and may turn up in its output. */
public final class TempFileNames {
  /** Ours, and the folders of the two servers. */
  private static final Pattern ANY =
      Pattern.compile("falderal_[a-z]{1,8}_[0-9a-f]{12}|fa-(?:python|java)-server-\\w{8}/");

  private TempFileNames() {}

  /** A new name. It is a valid identifier, since some commands use it as a module name. */
  public static String fresh(String kind) {
    long random = ThreadLocalRandom.current().nextLong();
    return "falderal_" + kind + "_" + HexFormat.of().toHexDigits(random, 12);
  }

  public static boolean occurIn(String text) {
    return ANY.matcher(text).find();
  }

  /** The text without these names, so that two runs can be compared. */
  public static String removedFrom(String text) {
    return ANY.matcher(text).replaceAll("");
  }

  /** What follows the last of these names in a line, or the whole line if it has none. */
  public static String after(String line) {
    return line.substring(ANY.matcher(line).results().mapToInt(it -> it.end()).max().orElse(0));
  }
}
