package dev.falderal.cli;

import static dev.falderal.text.Texts.wholeNumber;

import com.beust.jcommander.IStringConverter;
import com.beust.jcommander.ParameterException;
import dev.falderal.compare.Regex;
import dev.falderal.document.DefinitionParser;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.Definition;
import dev.falderal.model.Shard;
import dev.falderal.report.ReportFormat;
import dev.falderal.text.SecondsParser;
import dev.falderal.text.Texts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts the values of options, and says what was wanted when one is wrong. */
final class OptionConverters {
  private OptionConverters() {}

  private abstract static class Converter<T> implements IStringConverter<T> {
    @Override
    public final T convert(String value) {
      return parse(CanonicalArguments.unescape(value));
    }

    abstract T parse(String text);
  }

  static final class ToText extends Converter<String> {
    @Override
    String parse(String text) {
      return text;
    }
  }

  static final class ToPath extends Converter<Path> {
    @Override
    Path parse(String text) {
      return Path.of(text);
    }
  }

  static final class ToFilter extends Converter<Predicate<String>> {
    @Override
    Predicate<String> parse(String text) {
      return regex("--filter", text)::occursIn;
    }
  }

  static final class ToShard extends Converter<Shard> {
    @Override
    Shard parse(String text) {
      String[] numbers = text.split("/", 2);
      Shard shard =
          new Shard(wholeNumber(numbers[0]), numbers.length == 2 ? wholeNumber(numbers[1]) : -1);
      if (!shard.isValid()) {
        throw wrong("--shard", "I/N, where I is from 1 to N", text);
      }
      return shard;
    }
  }

  static final class ToDefinition extends Converter<Definition> {
    /** The name of an implementation that no {@code --as} names. */
    static final String DEFAULT_NAME = "command-line";

    @Override
    Definition parse(String text) {
      return DefinitionParser.parse(text, DEFAULT_NAME)
          .orElseThrow(() -> wrong("-f", "NAME:shell command \"COMMAND\"", text));
    }
  }

  static final class ToJobs extends Converter<Integer> {
    private static final int MAX = 1024;

    @Override
    Integer parse(String text) {
      int jobs =
          text.equals("auto") ? Runtime.getRuntime().availableProcessors() : wholeNumber(text);
      if (jobs < 1 || jobs > MAX) {
        throw wrong("-j", "auto or a number from 1 to " + MAX, text);
      }
      return jobs;
    }
  }

  static final class ToTimeout extends Converter<Duration> {
    @Override
    Duration parse(String text) {
      return SecondsParser.parse(text)
          .orElseThrow(() -> wrong("--timeout", "a number of seconds above 0", text));
    }
  }

  static final class ToSize extends Converter<Integer> {
    private static final int MAX = 1 << 30;

    @Override
    Integer parse(String text) {
      Matcher size =
          Pattern.compile("(?i)(\\d{1,10}(?:\\.\\d{1,9})?) ?(?:([kmg])i?)?b?").matcher(text);
      if (size.matches()) {
        int power =
            size.group(2) == null ? 0 : "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
        double bytes = Double.parseDouble(size.group(1)) * Math.pow(1024, power);
        if (bytes >= 1 && bytes <= MAX) {
          return (int) bytes;
        }
      }
      throw wrong("--max-output", "a size up to 1G, such as 500, 64K or 16M", text);
    }
  }

  static final class ToFormat extends Converter<ReportFormat> {
    @Override
    ReportFormat parse(String text) {
      return format("--format", text);
    }
  }

  static final class ToReportFile extends Converter<CommandSettings.ReportFile> {
    @Override
    CommandSettings.ReportFile parse(String text) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw wrong("--report", "FORMAT=FILE", text);
      } else if (parts[1].equals("-")) {
        throw new ParameterException(
            "--report writes a file; --format chooses what goes to standard output");
      }
      return new CommandSettings.ReportFile(format("--report", parts[0]), Path.of(parts[1]));
    }
  }

  static final class ToColor extends Converter<Options.Color> {
    @Override
    Options.Color parse(String text) {
      if (!List.of("auto", "always", "never").contains(text)) {
        throw wrong("--color", "auto, always or never", text);
      }
      return Options.Color.valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  static final class ToPort extends Converter<Integer> {
    private static final int MAX = 0xffff;

    @Override
    Integer parse(String text) {
      if (wholeNumber(text) < 0 || wholeNumber(text) > MAX) {
        throw wrong("--serve", "a port from 0 to " + MAX, text);
      }
      return wholeNumber(text);
    }
  }

  /** Its messages do not repeat the URL, which may hold a secret. */
  static final class ToWebhook extends Converter<WebhookNotifier.Target> {
    @Override
    WebhookNotifier.Target parse(String text) {
      if (text.matches("(?is)https?://([^/?#@]*@)?[^/?#@]*_[^/?#@]*([/?#].*)?")) {
        throw new ParameterException(
            "--notify cannot use a host name with an underscore, which Java's HTTP client refuses; give the host's address or another of its names");
      }
      return WebhookNotifier.Target.parse(text)
          .orElseThrow(
              () ->
                  new ParameterException(
                      "--notify takes an http or https URL, which may end in #/results/PATH"));
    }
  }

  static Regex regex(String option, String text) {
    try {
      return Regex.compile(text);
    } catch (IllegalArgumentException e) {
      throw wrong(option, "a regular expression (" + e.getMessage() + ")", text);
    }
  }

  private static ReportFormat format(String option, String word) {
    List<String> words = Stream.of(ReportFormat.values()).map(Texts::word).toList();
    if (!words.contains(word)) {
      throw wrong(option, "one of " + String.join(", ", words), word);
    }
    return ReportFormat.valueOf(word.toUpperCase(Locale.ROOT));
  }

  static ParameterException wrong(String option, String wanted, String given) {
    return new ParameterException(option + " takes " + wanted + ", not '" + given + "'");
  }
}
