package dev.falderal.reduce;

import dev.falderal.io.FileNames;
import dev.falderal.model.Outcome;
import dev.falderal.text.TempFileNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the words that identify a run's error, and that stay the same as its test shrinks. */
final class ErrorMessageReader {
  private static final String BLANK = "_";

  /** Warnings, and the parts of tracebacks that are not indented. */
  private static final Pattern CONTEXT =
      Pattern.compile(
          """
          (?ix) (?:^|:\\s) (?:warning|note|help|hint) (?:\\[\\S*])? :
          | (?:trace|traceback) (?:\\s\\(.*\\))? :$     # the heading of a traceback
          | :\\s (?:in\\s\\w+|at\\stop\\slevel) .* :$   # GCC
          | ^\\[line\\s\\d+]\\sin\\s                    # Lox
          | ^[\\w/]+ \\. \\S+ \\( .* \\)$               # Go
          """);

  /** A line whose meaning is in the next one, even if that is indented. */
  private static final Pattern INTRODUCTION = Pattern.compile("(?::|\\.AssertionError)$");

  /** The quoted text of a failed C assertion is the implementation's, and tells it from others. */
  private static final Pattern ASSERTION = Pattern.compile("Assertion [`'‘](.*)['’] failed");

  private static final Pattern QUOTED =
      Pattern.compile("(?<!\\w)(?:\".*?\"+|['`‘].*?['`’]+|“.*?”)(?!\\w)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "-?\\b(?:0x\\p{XDigit}+|\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|(?=[a-f]*\\d)[0-9a-f]{4,})\\b");
  private static final Pattern PATH = Pattern.compile("\\w/|/\\w");
  private static final Pattern BEFORE_ECHO = Pattern.compile("^|[:|]\\s|\\d:");
  private static final int MAX_FIELDS_BEFORE_ECHO = 10;

  private final Set<String> sourceLines;
  private final @Nullable String file;

  /**
   * @param source the body and the input that were run
   * @param file the file of the original test, if it has its own. Candidates have temporary files.
   */
  ErrorMessageReader(String source, @Nullable String file) {
    this.sourceLines =
        source.lines().map(String::strip).filter(it -> !it.isEmpty()).collect(Collectors.toSet());
    this.file = file;
  }

  /** The distinct lines of the message, with blanks for what may vary. Only an error has any. */
  Set<String> read(Outcome outcome) {
    Set<String> message = new HashSet<>();
    boolean isIntroduced = true;
    for (String line : linesOf(outcome)) {
      boolean isKept = !isContext(line, isIntroduced);
      String words = isKept ? withBlanks(line) : "";
      if (words.chars().anyMatch(Character::isLetter)) {
        message.add(words);
      }
      isIntroduced = isKept && INTRODUCTION.matcher(line).find();
    }
    return message;
  }

  private static List<String> linesOf(Outcome outcome) {
    if (outcome.kind() != Outcome.Kind.ERROR) {
      return List.of();
    }
    List<String> lines = outcome.text().lines().filter(it -> !it.isBlank()).toList();
    if (!outcome.error().isEmpty() || lines.isEmpty()) {
      return lines;
    }
    // Standard output is mostly the program's own. Its last line is a message, except in a crash.
    return outcome.signal().isPresent() ? List.of() : List.of(lines.get(lines.size() - 1));
  }

  /** Whether a line says only where the error is, or is about something else. */
  private static boolean isContext(String line, boolean isIntroduced) {
    boolean isIndented = Character.isWhitespace(line.charAt(0));
    // Python's traceback is the only place that says which bare `assert` failed.
    boolean isAssertStatement = line.strip().startsWith("assert ");
    return CONTEXT.matcher(line).find() || (isIndented && !isIntroduced && !isAssertStatement);
  }

  private String withBlanks(String line) {
    String text = ASSERTION.matcher(withoutEcho(line)).replaceAll("Assertion $1 failed");
    if (file != null) {
      // The path is replaced first, because it may have spaces.
      for (String path : List.of(FileNames.normalised(file).toString(), file)) {
        text = text.replaceAll("(?<!\\w)" + Pattern.quote(path) + "(?!\\w)", "a/path");
      }
    }
    List<String> words = new ArrayList<>();
    for (String word : QUOTED.matcher(text).replaceAll(BLANK).strip().split("\\s+", -1)) {
      words.add(namesFile(word) ? BLANK : NUMBER.matcher(word).replaceAll(BLANK));
    }
    return String.join(" ", words);
  }

  /** Blanks a line of the source that stands alone, or at the end after a place or a label. */
  private String withoutEcho(String line) {
    Matcher field = BEFORE_ECHO.matcher(line);
    for (int i = 0; i < MAX_FIELDS_BEFORE_ECHO && field.find(); i++) {
      if (sourceLines.contains(line.substring(field.end()).strip())) {
        return line.substring(0, field.end()) + " " + BLANK;
      }
    }
    return line;
  }

  private boolean namesFile(String word) {
    if (PATH.matcher(word).find() || TempFileNames.occurIn(word)) {
      return true;
    } else if (file == null) {
      return false;
    }
    // A message may also give the bare name, or the name of a module that is made from it.
    String name = FileNames.withoutFolder(file);
    return Stream.of(name, FileNames.withoutExtension(name))
        .anyMatch(it -> word.matches("\\W*" + Pattern.quote(it) + "(?:\\W.*)?"));
  }
}
