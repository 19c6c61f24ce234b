package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a test's expectation is compared with an outcome.
 *
 * @param errorStatus the only exit status that meets an expected error, or null for any
 */
public record ComparisonRules(
    Comparison output,
    Comparison error,
    @Nullable Integer errorStatus,
    Set<Flag> flags,
    PatternSyntax patterns,
    List<Replacement> replacements) {

  /** A rule that is either on or off. */
  public enum Flag {
    /** Standard error must be empty, unless a text is expected there. */
    EMPTY_STDERR,
    /** Standard output never stands in for an empty standard error. */
    STDERR_ONLY,
    /** Every ending but a crash counts as a success, and is expected to be one. */
    IGNORE_STATUS,
    /** A crash or a missing command meets an expected failure only if that names its status. */
    NO_CRASH
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public boolean countsAsSuccess(Outcome outcome) {
    return has(Flag.IGNORE_STATUS) ? outcome.endedNormally() : outcome.succeeded();
  }

  /** The stream that holds the error of a failure, for a test that expects nothing of the other. */
  public CapturedOutput errorStream(Outcome outcome) {
    boolean hasBytesThatCount = error.countsEveryByte() && !outcome.stderr().exact().isEmpty();
    return has(Flag.STDERR_ONLY) || hasBytesThatCount ? outcome.stderr() : outcome.mainStream();
  }

  /** The text of an expectation that this outcome's output would meet. */
  public String outputToExpect(Outcome outcome) {
    return toExpect(output, outcome.stdout());
  }

  public String errorToExpect(CapturedOutput stream) {
    return toExpect(error, stream);
  }

  private static String toExpect(Comparison comparison, CapturedOutput stream) {
    return comparison.countsEveryByte() ? stream.exact() : stream.normalised();
  }

  public ComparisonRules withOutput(Comparison other) {
    return new ComparisonRules(other, error, errorStatus, flags, patterns, replacements);
  }

  public ComparisonRules withError(Comparison other) {
    return new ComparisonRules(output, other, errorStatus, flags, patterns, replacements);
  }

  public ComparisonRules withErrorStatus(@Nullable Integer status) {
    return new ComparisonRules(output, error, status, flags, patterns, replacements);
  }

  public ComparisonRules with(Flag flag, boolean isOn) {
    Set<Flag> changed = new HashSet<>(flags);
    changed.remove(flag);
    if (isOn) {
      changed.add(flag);
    }
    return new ComparisonRules(
        output, error, errorStatus, Set.copyOf(changed), patterns, replacements);
  }

  public ComparisonRules withPatterns(PatternSyntax syntax) {
    return new ComparisonRules(output, error, errorStatus, flags, syntax, replacements);
  }

  public ComparisonRules with(Replacement next) {
    return new ComparisonRules(
        output, error, errorStatus, flags, patterns, Lists.concat(replacements, List.of(next)));
  }
}
