package dev.falderal.cli;

import dev.falderal.document.Definitions;
import dev.falderal.exec.Limits;
import dev.falderal.model.Definition;
import dev.falderal.model.Location;
import dev.falderal.model.Misuse;
import dev.falderal.model.PatternText;
import dev.falderal.model.Seconds;
import dev.falderal.model.Shard;
import dev.falderal.plan.Overrides;
import dev.falderal.plan.Selection;
import dev.falderal.run.Runner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of options into what the stages of the pipeline take. */
final class Values {
  private static final int LARGEST_OUTPUT = 1 << 30;
  private static final int MOST_JOBS = 1024;

  private Values() {}

  static Limits limits(Options options) throws Misuse {
    Duration timeout = null;
    if (options.timeout != null) {
      timeout =
          Seconds.parse(options.timeout)
              .orElseThrow(
                  () -> wrong("--timeout", "a number of seconds above 0", options.timeout));
    }
    int maxOutput =
        options.maxOutput == null ? Limits.DEFAULT.maxOutput() : size(options.maxOutput);
    return new Limits(timeout, maxOutput, Limits.DEFAULT.slowAfter());
  }

  private static int size(String text) throws Misuse {
    Matcher size =
        Pattern.compile("(?i)(\\d{1,10}(?:\\.\\d{1,9})?) ?(?:([kmg])i?)?b?").matcher(text);
    if (size.matches()) {
      int power =
          size.group(2) == null ? 0 : "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
      double bytes = Double.parseDouble(size.group(1)) * Math.pow(1024, power);
      if (bytes >= 1 && bytes <= LARGEST_OUTPUT) {
        return (int) bytes;
      }
    }
    throw wrong("--max-output", "a size up to 1G, such as 500, 64K or 16M", text);
  }

  static Selection selection(Options options, List<Location> lines) throws Misuse {
    return new Selection(
        options.implementations,
        lines,
        options.filter == null ? null : filter(options.filter),
        options.shard == null ? Shard.WHOLE : shard(options.shard));
  }

  private static Predicate<String> filter(String regex) throws Misuse {
    try {
      return PatternText.ofRegex(regex)::occursIn;
    } catch (IllegalArgumentException e) {
      throw wrong("--filter", "a regular expression (" + e.getMessage() + ")", regex);
    }
  }

  private static Shard shard(String text) throws Misuse {
    String[] numbers = text.split("/", 2);
    Shard shard = new Shard(number(numbers[0]), numbers.length == 2 ? number(numbers[1]) : -1);
    if (!shard.isValid()) {
      throw wrong("--shard", "I/N, where I is from 1 to N", text);
    }
    return shard;
  }

  static Runner.Pace pace(Options options) throws Misuse {
    int jobs =
        options.jobs.equals("auto")
            ? Runtime.getRuntime().availableProcessors()
            : number(options.jobs);
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw wrong("-j", "auto or a number from 1 to " + MOST_JOBS, options.jobs);
    }
    return new Runner.Pace(jobs, options.failFast);
  }

  /** The whole number in a text, or -1. */
  static int number(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  static Overrides overrides(Options options, List<Definition> fallbacks) throws Misuse {
    List<Definition> added = new ArrayList<>();
    for (String text : options.definitions) {
      added.add(
          Definitions.parse(text, "command-line")
              .orElseThrow(() -> wrong("-f", "NAME:shell command \"COMMAND\"", text)));
    }
    return new Overrides(added, options.cleared, options.skipped, fallbacks);
  }

  static Misuse wrong(String option, String wanted, @Nullable String given) {
    return new Misuse(option + " takes " + wanted + ", not '" + given + "'");
  }
}
