package dev.falderal.cli;

import dev.falderal.document.DefinitionParser;
import dev.falderal.exec.RunLimits;
import dev.falderal.model.Definition;
import dev.falderal.model.Location;
import dev.falderal.model.SecondsParser;
import dev.falderal.model.Shard;
import dev.falderal.model.TextPattern;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.plan.TestSelection;
import dev.falderal.run.PlanRunner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of options into what the stages of the pipeline take. */
final class SettingsParser {
  private static final int MAX_OUTPUT = 1 << 30;
  private static final int MAX_JOBS = 1024;

  private SettingsParser() {}

  static RunLimits limits(Options options) throws UsageException {
    Duration timeout = null;
    if (options.timeout != null) {
      timeout =
          SecondsParser.parse(options.timeout)
              .orElseThrow(
                  () -> wrong("--timeout", "a number of seconds above 0", options.timeout));
    }
    int maxOutput =
        options.maxOutput == null ? RunLimits.DEFAULT.maxOutput() : size(options.maxOutput);
    return new RunLimits(timeout, maxOutput, RunLimits.DEFAULT.slowAfter());
  }

  private static int size(String text) throws UsageException {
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

  static TestSelection selection(Options options, List<Location> lines) throws UsageException {
    return new TestSelection(
        options.implementations,
        lines,
        options.filter == null ? null : filter(options.filter),
        options.shard == null ? Shard.WHOLE : shard(options.shard));
  }

  private static Predicate<String> filter(String regex) throws UsageException {
    try {
      return TextPattern.ofRegex(regex)::occursIn;
    } catch (IllegalArgumentException e) {
      throw wrong("--filter", "a regular expression (" + e.getMessage() + ")", regex);
    }
  }

  private static Shard shard(String text) throws UsageException {
    String[] numbers = text.split("/", 2);
    Shard shard = new Shard(number(numbers[0]), numbers.length == 2 ? number(numbers[1]) : -1);
    if (!shard.isValid()) {
      throw wrong("--shard", "I/N, where I is from 1 to N", text);
    }
    return shard;
  }

  static PlanRunner.Scheduling scheduling(Options options) throws UsageException {
    int jobs =
        options.jobs.equals("auto")
            ? Runtime.getRuntime().availableProcessors()
            : number(options.jobs);
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw wrong("-j", "auto or a number from 1 to " + MAX_JOBS, options.jobs);
    }
    return new PlanRunner.Scheduling(jobs, options.failFast);
  }

  /** The whole number in a text, or -1. */
  static int number(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  static DefinitionOverrides overrides(Options options, List<Definition> fallbacks)
      throws UsageException {
    List<Definition> added = new ArrayList<>();
    for (String text : options.definitions) {
      added.add(
          DefinitionParser.parse(text, "command-line")
              .orElseThrow(() -> wrong("-f", "NAME:shell command \"COMMAND\"", text)));
    }
    return new DefinitionOverrides(added, options.cleared, options.skipped, fallbacks);
  }

  static UsageException wrong(String option, String wanted, @Nullable String given) {
    return new UsageException(option + " takes " + wanted + ", not '" + given + "'");
  }
}
