package dev.falderal.testing;

import dev.falderal.compare.TextComparison;
import dev.falderal.document.DocumentFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pieces of documents. */
public final class Documents {
  private Documents() {}

  /** Indented lines and the blank line after them. */
  public static String block(String... lines) {
    return Stream.of(lines).map(line -> "    " + line + "\n").collect(Collectors.joining()) + "\n";
  }

  public static String implementedBy(String command) {
    return implementedBy("F", command);
  }

  public static String implementedBy(String functionality, String command) {
    return block(
        "-> Functionality \""
            + functionality
            + "\" is implemented by shell command \""
            + command
            + "\"");
  }

  public static String testsFor(String functionality) {
    return block("-> Tests for functionality \"" + functionality + "\"");
  }

  /** A document whose first block starts on line 5. */
  public static String document(String command, String... blocks) {
    return implementedBy(command) + testsFor("F") + String.join("", blocks);
  }

  /** A test of three lines, with its blank one, that {@code cat} passes. */
  public static String echo(Object text) {
    return block("| " + text, "= " + text);
  }

  /** So many different tests that {@code cat} passes. */
  public static String echoes(int count) {
    return IntStream.range(0, count).mapToObj(Documents::echo).collect(Collectors.joining());
  }

  public static DocumentFile parse(byte[] bytes) {
    return DocumentFile.parse("t.md", bytes, TextComparison.DEFAULT_RULES);
  }

  /** Like {@link #document}, for a server. */
  public static String served(String command, String... blocks) {
    return document(command, blocks).replaceFirst("shell command", "shell server");
  }

  public static String pragma(String... lines) {
    return block(Stream.of(lines).map(line -> "-> " + line).toArray(String[]::new));
  }

  public static String named(String name, String command) {
    return pragma("Implementation \"" + name + "\"") + implementedBy(command);
  }

  public static String gated(String command, String gate) {
    return gated("F", command, gate);
  }

  /** A definition of two lines, which applies only if its gate succeeds. */
  public static String gated(String functionality, String command, String gate) {
    return pragma(
        "Functionality \"%s\" is implemented by shell command \"%s\""
            .formatted(functionality, command),
        "but only if shell command \"" + gate + "\" succeeds");
  }

  /** An implementation that runs a body as a shell script, with its own name in {@code $N}. */
  public static String namedShell(String name) {
    return named(name, "N=" + name + " sh %(test-body-file) %(test-arguments)");
  }

  /** A test from the cells of a table. In the expectation, a slash ends a line. */
  public static String testOf(String body, String expectation) {
    return block(("| " + body + "\n" + expectation.replace('/', '\n')).split("\n"));
  }
}
