package dev.falderal.cli;

import dev.falderal.compare.Regex;
import dev.falderal.document.DefinitionParser;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.Definition;
import dev.falderal.model.SecondsParser;
import dev.falderal.model.Shard;
import dev.falderal.report.ReportFormat;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the values of options, and says what was wanted when one is wrong. */
final class OptionValues {
  private static final int MAX_OUTPUT = 1 << 30;
  private static final int MAX_JOBS = 1024;
  private static final int MAX_PORT = 0xffff;

  private OptionValues() {}

  static Duration timeout(String text) throws UsageException {
    return SecondsParser.parse(text)
        .orElseThrow(() -> wrong("--timeout", "a number of seconds above 0", text));
  }

  static int size(String text) throws UsageException {
    Matcher size =
        Pattern.compile("(?i)(\\d{1,10}(?:\\.\\d{1,9})?) ?(?:([kmg])i?)?b?").matcher(text);
    if (size.matches()) {
      int power =
          size.group(2) == null ? 0 : "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
      double bytes = Double.parseDouble(size.group(1)) * Math.pow(1024, power);
      if (bytes >= 1 && bytes <= MAX_OUTPUT) {
        return (int) bytes;
      }
    }
    throw wrong("--max-output", "a size up to 1G, such as 500, 64K or 16M", text);
  }

  static Predicate<String> regex(String option, String regex) throws UsageException {
    try {
      return Regex.compile(regex)::occursIn;
    } catch (IllegalArgumentException e) {
      throw wrong(option, "a regular expression (" + e.getMessage() + ")", regex);
    }
  }

  static Shard shard(String text) throws UsageException {
    String[] numbers = text.split("/", 2);
    Shard shard = new Shard(number(numbers[0]), numbers.length == 2 ? number(numbers[1]) : -1);
    if (!shard.isValid()) {
      throw wrong("--shard", "I/N, where I is from 1 to N", text);
    }
    return shard;
  }

  static int jobs(String text) throws UsageException {
    int jobs = text.equals("auto") ? Runtime.getRuntime().availableProcessors() : number(text);
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw wrong("-j", "auto or a number from 1 to " + MAX_JOBS, text);
    }
    return jobs;
  }

  static int port(String text) throws UsageException {
    if (number(text) < 0 || number(text) > MAX_PORT) {
      throw wrong("--serve", "a port from 0 to " + MAX_PORT, text);
    }
    return number(text);
  }

  static Definition definition(String text) throws UsageException {
    return DefinitionParser.parse(text, "command-line")
        .orElseThrow(() -> wrong("-f", "NAME:shell command \"COMMAND\"", text));
  }

  /** The message does not repeat the URL, which may hold a secret. */
  static WebhookNotifier.Target webhook(String text) throws UsageException {
    if (text.matches("(?is)https?://([^/?#@]*@)?[^/?#@]*_[^/?#@]*([/?#].*)?")) {
      throw new UsageException(
          "--notify cannot use a host name with an underscore, which Java's HTTP client refuses; give the host's address or another of its names");
    }
    return WebhookNotifier.Target.parse(text)
        .orElseThrow(
            () ->
                new UsageException(
                    "--notify takes an http or https URL, which may end in #/results/PATH"));
  }

  static ReportFormat format(String option, String word) throws UsageException {
    List<String> words = Stream.of(ReportFormat.values()).map(ReportFormat::word).toList();
    if (!words.contains(word)) {
      throw wrong(option, "one of " + String.join(", ", words), word);
    }
    return ReportFormat.valueOf(word.toUpperCase(Locale.ROOT));
  }

  static CommandSettings.ReportFile reportFile(String text) throws UsageException {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw wrong("--report", "FORMAT=FILE", text);
    } else if (parts[1].equals("-")) {
      throw new UsageException(
          "--report writes a file; --format chooses what goes to standard output");
    }
    return new CommandSettings.ReportFile(format("--report", parts[0]), Path.of(parts[1]));
  }

  /** The whole number that a text spells, or -1. */
  static int number(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  static UsageException wrong(String option, String wanted, @Nullable String given) {
    return new UsageException(option + " takes " + wanted + ", not '" + given + "'");
  }
}
