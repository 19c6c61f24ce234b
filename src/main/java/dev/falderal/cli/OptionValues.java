package dev.falderal.cli;

import static dev.falderal.text.Texts.wholeNumber;
import static java.util.Objects.requireNonNullElse;

import com.beust.jcommander.IStringConverter;
import com.beust.jcommander.IStringConverterInstanceFactory;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterException;
import dev.falderal.compare.Regex;
import dev.falderal.document.DefinitionParser;
import dev.falderal.io.Recipe;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.Definition;
import dev.falderal.model.Invocation;
import dev.falderal.model.Shard;
import dev.falderal.report.ReportFormat;
import dev.falderal.text.SecondsParser;
import dev.falderal.text.Texts;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts the values of options for JCommander, and says what was wanted when one is wrong. */
final class OptionValues implements IStringConverterInstanceFactory {
  /** The name of an implementation that no {@code --as} names. */
  static final String DEFAULT_NAME = "command-line";

  private static final String ID = "[0-9a-f]{16}([:-][1-9]\\d*)?";
  private static final int MAX_JOBS = 1024;
  private static final int MAX_SIZE = 1 << 30;
  private static final int MAX_PORT = 0xffff;

  /** Flags are left to JCommander. */
  @Override
  public @Nullable IStringConverter<?> getConverterInstance(
      Parameter option, Class<?> type, String spelling) {
    return type == boolean.class
        ? null
        : value -> convert(option.names()[0], OptionReader.unescape(value));
  }

  /** The option with another spelling of the path in its value, if it has one. */
  static Option withPath(Option option, UnaryOperator<String> spelling) {
    String value = requireNonNullElse(option.value(), "");
    int start =
        switch (option.name()) {
          case "--rerun-failed",
              "--baseline",
              "--known-failures",
              "--reduce",
              "--prelude",
              "--watch-path" ->
              0;
          case "--report" ->
              value.endsWith("=-") || !value.contains("=") ? -1 : value.indexOf('=') + 1;
          default -> -1;
        };
    return start < 0
        ? option
        : option.withValue(value.substring(0, start) + spelling.apply(value.substring(start)));
  }

  /** Throws {@link ParameterException} on a wrong value. */
  static Object convert(String option, String text) {
    return switch (option) {
      case "--rerun-failed", "--baseline", "--known-failures" -> Path.of(text);
      case "--filter" -> regex(option, text);
      case "--skip" -> {
        regex(option, text);
        yield text;
      }
      case "--id" -> checked(option, "16 hex digits, and perhaps :N", text, text.matches(ID));
      case "--shard" -> shard(text);
      case "-f" ->
          DefinitionParser.parse(text, DEFAULT_NAME)
              .orElseThrow(() -> wrong(option, "NAME:shell command \"COMMAND\"", text));
      case "--run" ->
          Definition.of(
              Definition.THE_ONLY_FUNCTIONALITY,
              DEFAULT_NAME,
              new Invocation.ShellCommand(
                  checked(option, "a shell command", text, !text.isBlank())),
              null);
      case "--recipe" -> recipe(text);
      case "-j" ->
          text.equals("auto")
              ? Runtime.getRuntime().availableProcessors()
              : number(option, "auto or a number", 1, MAX_JOBS, text);
      case "--timeout" ->
          SecondsParser.parse(text)
              .orElseThrow(() -> wrong(option, "a number of seconds above 0", text));
      case "--max-output" -> size(text);
      case "--format" -> format(option, text);
      case "--report" -> reportFile(text);
      case "--color" ->
          checked(option, "auto, always or never", text, text.matches("auto|always|never"));
      case "--export" -> checked(option, "jasmine", text, text.equals("jasmine"));
      case "--watch-path" ->
          checked(option, "a file or folder that exists", text, new File(text).exists());
      case "--serve" -> number(option, "a port", 0, MAX_PORT, text);
      case "--notify" -> webhook(text);
      default -> text;
    };
  }

  private static String checked(String option, String wanted, String text, boolean isValid) {
    if (!isValid) {
      throw wrong(option, wanted, text);
    }
    return text;
  }

  private static int number(String option, String wanted, int least, int most, String text) {
    int number = wholeNumber(text);
    checked(
        option, wanted + " from " + least + " to " + most, text, number >= least && number <= most);
    return number;
  }

  private static String recipe(String name) {
    try {
      Recipe.checkName(name);
      return name;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(e.getMessage());
    }
  }

  private static Shard shard(String text) {
    String[] numbers = text.split("/", 2);
    Shard shard =
        new Shard(wholeNumber(numbers[0]), numbers.length == 2 ? wholeNumber(numbers[1]) : -1);
    checked("--shard", "I/N, where I is from 1 to N", text, shard.isValid());
    return shard;
  }

  private static int size(String text) {
    Matcher size =
        Pattern.compile("(?i)(\\d{1,10}(?:\\.\\d{1,9})?) ?(?:([kmg])i?)?b?").matcher(text);
    if (size.matches()) {
      int power =
          size.group(2) == null ? 0 : "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
      double bytes = Double.parseDouble(size.group(1)) * Math.pow(1024, power);
      if (bytes >= 1 && bytes <= MAX_SIZE) {
        return (int) bytes;
      }
    }
    throw wrong("--max-output", "a size up to 1G, such as 500, 64K or 16M", text);
  }

  private static CommandSettings.ReportFile reportFile(String text) {
    String[] parts = text.split("=", 2);
    checked("--report", "FORMAT=FILE", text, parts.length == 2 && !parts[1].isEmpty());
    if (parts[1].equals("-")) {
      throw new ParameterException(
          "--report writes a file; --format chooses what goes to standard output");
    }
    return new CommandSettings.ReportFile(format("--report", parts[0]), Path.of(parts[1]));
  }

  /** Its messages do not repeat the URL, which may hold a secret. */
  private static WebhookNotifier.Target webhook(String text) {
    if (text.matches("(?is)https?://([^/?#@]*@)?[^/?#@]*_[^/?#@]*([/?#].*)?")) {
      throw new ParameterException(
          "--notify cannot use a host name with an underscore, which Java's HTTP client refuses; give the host's address or another of its names");
    }
    String wanted = "--notify takes an http or https URL, which may end in #/results/PATH";
    return WebhookNotifier.Target.parse(text).orElseThrow(() -> new ParameterException(wanted));
  }

  private static Regex regex(String option, String text) {
    try {
      return Regex.compile(text);
    } catch (IllegalArgumentException e) {
      throw wrong(option, "a regular expression (" + e.getMessage() + ")", text);
    }
  }

  private static ReportFormat format(String option, String word) {
    List<String> words = Stream.of(ReportFormat.values()).map(Texts::word).toList();
    checked(option, "one of " + String.join(", ", words), word, words.contains(word));
    return ReportFormat.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static ParameterException wrong(String option, String wanted, String given) {
    return new ParameterException(option + " takes " + wanted + ", not '" + given + "'");
  }
}
