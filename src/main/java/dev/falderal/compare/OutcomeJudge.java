package dev.falderal.compare;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.model.Expectation;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Outcome;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks an outcome against an expectation, by the rules that the expectation carries. */
public record OutcomeJudge(Comparison.Normaliser normaliser) {
  public static final String AFTER_REPLACEMENTS = "shown after replacements";

  /** For stored results. Texts that would match only after a normaliser count as different. */
  public static final OutcomeJudge WITHOUT_COMMANDS =
      new OutcomeJudge((command, isServer, text) -> Outcome.aborted("it was not run"));

  /** Returns null if the outcome meets the expectation. */
  public @Nullable Mismatch judge(Expectation expected, Outcome actual) {
    if (!actual.isFinished()) {
      return wrongKind(actual.reason(), expected, actual);
    } else if (!(expected instanceof Expectation.Success || expected.isFailure())) {
      return wrongKind("it has no expectation yet", expected, actual);
    } else if (expected.isFailure() == expected.rules().countsAsSuccess(actual)) {
      String summary =
          expected.isFailure()
              ? "succeeded, and should have failed"
              : "failed, and should have succeeded";
      return wrongKind(summary, expected, actual);
    }
    Findings findings = new Findings();
    ComparisonRules rules = expected.rules();
    if (expected.status() != null && !expected.status().equals(actual.status())) {
      findings.add("wrong exit status", "expected status " + expected.status());
    } else if (expected.status() == null && rules.has(Flag.NO_CRASH) && !actual.endedNormally()) {
      findings.add(
          actual.signal().isPresent() ? "crashed" : "a command could not be started",
          "that is no reported error; expect this status if it is meant");
    }
    PatternSyntax patterns = expected.patterns();
    if (expected.output() != null) {
      findings.addDifference(
          "output",
          actual.stdout(),
          rules.output().compare(expected.output(), patterns, actual.stdout(), normaliser));
    }
    if (expected.error() != null) {
      CapturedOutput stream = expected.errorStream(actual);
      findings.addDifference(
          "error", stream, rules.error().compare(expected.error(), patterns, stream, normaliser));
      if (findings.showsError && rules.has(Flag.STDERR_ONLY) && actual.error().isEmpty()) {
        findings.details.add("nothing was written to standard error");
        findings.quote("output", actual.stdout());
      }
    } else if (needsEmptyStderr(expected) && !actual.stderr().exact().isEmpty()) {
      findings.add("unexpected text on standard error", "");
    }
    if (findings.summaries.isEmpty()) {
      return null;
    } else if (!findings.showsError) {
      findings.quote("standard error", actual.stderr());
    }
    return findings.toMismatch(actual);
  }

  /** A test that expects any failure, and no text, may write anything to standard error. */
  private static boolean needsEmptyStderr(Expectation expected) {
    return expected.rules().has(Flag.EMPTY_STDERR)
        && (!expected.isFailure() || expected.output() != null);
  }

  /** Whether a stream is compared without some of its bytes, because they are not UTF-8. */
  public static boolean dropsInvalidBytes(Expectation expected, Outcome actual) {
    boolean asText = expected.rules().output().dropsInvalidBytes();
    return (asText && isValid(expected.output()) && !actual.stdout().isValidUtf8())
        || (!expected.rules().error().countsEveryByte()
            && isValid(expected.error())
            && !expected.errorStream(actual).isValidUtf8());
  }

  private static boolean isValid(@Nullable String text) {
    return text != null && Utf8.isValid(text);
  }

  private static Mismatch wrongKind(String summary, Expectation expected, Outcome actual) {
    Findings findings = new Findings();
    findings.add(summary, "");
    String suffix = actual.isFinished() ? "" : " so far";
    findings.quote("standard error" + suffix, actual.stderr());
    findings.quote("output" + suffix, actual.stdout());
    if (expected.output() != null) {
      findings.parts.add(
          Mismatch.Part.quote("expected output", Texts.normalise(expected.output())));
    }
    if (expected.error() != null) {
      findings.parts.add(Mismatch.Part.quote("expected error", Texts.normalise(expected.error())));
    }
    return findings.toMismatch(actual);
  }

  /** The rules that one outcome has broken so far. */
  private static final class Findings {
    private final List<String> summaries = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final List<Mismatch.Part> parts = new ArrayList<>();
    private boolean showsError;
    private boolean normaliserFailed;

    void add(String summary, String detail) {
      summaries.add(summary);
      if (!detail.isEmpty()) {
        details.add(detail);
      }
    }

    void addDifference(String stream, CapturedOutput text, @Nullable TextDifference difference) {
      if (difference != null) {
        add("wrong " + stream, difference.detail());
        String label = difference.name(stream) + " (- expected, + actual)";
        parts.add(new Mismatch.Part(label, difference.expected(), difference.actual()));
        Mismatch.Part.asWritten(stream, text, difference.actual()).ifPresent(parts::add);
        showsError |= stream.equals("error");
        normaliserFailed |= difference.kind() == TextDifference.Kind.NORMALISER_FAILED;
      }
    }

    void quote(String label, CapturedOutput stream) {
      if (!stream.written().equals(stream.exact())) {
        Mismatch.Part.asWritten(label, stream, "").ifPresent(parts::add);
      } else if (!stream.forDisplay().isEmpty()) {
        parts.add(Mismatch.Part.quote(label, stream.forDisplay()));
      }
    }

    Mismatch toMismatch(Outcome actual) {
      // A report must not pass a changed text off as what the command wrote.
      if (actual.flaws().contains(Outcome.Flaw.REPLACED)) {
        details.add(AFTER_REPLACEMENTS);
      }
      return new Mismatch(
          String.join(", ", summaries), String.join("; ", details), parts, normaliserFailed);
    }
  }
}
