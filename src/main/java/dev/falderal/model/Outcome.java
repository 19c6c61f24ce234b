package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.ComparisonRules.Flag;
import dev.falderal.text.Texts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a run produced. No rule changes how it ended. The status is null unless a command exited,
 * and the reason says why an unfinished run was stopped.
 */
public record Outcome(
    Kind kind,
    @Nullable Integer status,
    CapturedOutput stdout,
    CapturedOutput stderr,
    String reason,
    Set<Flaw> flaws) {

  /** The outcome of a skipped run, or of a passed run whose texts were not stored. */
  public static final Outcome NONE = finished(true, "", "");

  /** SIGHUP is left out, since programs such as git use 129 for a usage error. */
  private static final Set<Integer> CRASH_SIGNALS =
      Set.of(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 24, 25, 31);

  /** Only an output or an error can meet an expectation. */
  public enum Kind {
    OUTPUT,
    ERROR,
    TIMEOUT,
    ABORTED
  }

  /** Ways in which an outcome may mislead. */
  public enum Flaw {
    INVALID_UTF8_DROPPED,
    INPUT_UNDELIVERED,
    ARGUMENTS_UNDELIVERED,

    /** It passed, but so might a command that cannot start: it failed, and no output counted. */
    ONLY_FAILED,
    /** It agreed with the implementations that were picked, and there are others. */
    AGREED_WITH_ONLY_SOME,
    REPLACED,
    ABRIDGED
  }

  public static Outcome finished(boolean succeeded, String output, String error) {
    Kind kind = succeeded ? Kind.OUTPUT : Kind.ERROR;
    return new Outcome(
        kind, null, CapturedOutput.of(output), CapturedOutput.of(error), "", Set.of());
  }

  public static Outcome exited(int status, CapturedOutput stdout, CapturedOutput stderr) {
    return new Outcome(
        status == 0 ? Kind.OUTPUT : Kind.ERROR, status, stdout, stderr, "", Set.of());
  }

  public static Outcome aborted(String reason) {
    return stopped(Kind.ABORTED, reason);
  }

  public static Outcome timedOut(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return stopped(Kind.TIMEOUT, "timed out after " + seconds + " s");
  }

  private static Outcome stopped(Kind kind, String reason) {
    return new Outcome(kind, null, CapturedOutput.EMPTY, CapturedOutput.EMPTY, reason, Set.of());
  }

  public String output() {
    return stdout.normalised();
  }

  public String error() {
    return stderr.normalised();
  }

  /** Such as "exit status 2" or "timed out after 1 s". */
  public String describeEnd() {
    return !isFinished()
        ? reason
        : status != null ? "exit status " + status : kind == Kind.OUTPUT ? "success" : "failure";
  }

  public boolean succeeded() {
    return kind == Kind.OUTPUT;
  }

  public boolean isFinished() {
    return kind == Kind.OUTPUT || kind == Kind.ERROR;
  }

  /** False for a crash, a timeout and a command that could not start. */
  public boolean endedNormally() {
    return isFinished() && crashDescription().isEmpty();
  }

  /** The output of a success; of a failure, its error stream, or its output if that is empty. */
  public String text() {
    return mainStream().normalised();
  }

  /** The stream that {@link #text} comes from. */
  public CapturedOutput mainStream() {
    return kind == Kind.OUTPUT || error().isEmpty() ? stdout : stderr;
  }

  /** Describes the exit status, if it suggests a crash or a missing command. */
  public Optional<String> crashDescription() {
    return switch (requireNonNullElse(status, 0)) {
      case 126 -> Optional.of("status 126 (command could not be executed)");
      case 127 -> Optional.of("status 127 (command not found)");
      default -> signal().map(number -> "a crash (signal " + number + ")");
    };
  }

  /** The signal that the exit status usually stands for. A server may give it as a negative one. */
  public Optional<Integer> signal() {
    return Optional.ofNullable(status)
        .map(it -> it < 0 ? -it : it - 128)
        .filter(CRASH_SIGNALS::contains);
  }

  /** The outcome as reports print it, with the streams that the expectation is about. */
  public String describe(Expectation expectation) {
    if (!isFinished()) {
      return describeUnfinished();
    }
    ComparisonRules rules = expectation.rules();
    boolean succeeded = rules.countsAsSuccess(this);
    boolean otherStreamCounts =
        succeeded
            ? (rules.has(Flag.EMPTY_STDERR) || requireNonNullElse(status, 0) != 0)
                && !error().isEmpty()
            : rules.has(Flag.STDERR_ONLY) && error().isEmpty();
    String texts =
        expectation.checksOtherStream() || otherStreamCounts
            ? describeBoth(succeeded, output(), error())
            : succeeded ? "output:\n" + output() : "error:\n" + text();
    return expectation.status() == null || status == null
        ? texts
        : texts + "\nwith exit status " + status;
  }

  /** Why the run was stopped, and what it had written by then. */
  public String describeUnfinished() {
    return reason
        + (output().isEmpty() ? "" : "\noutput so far:\n" + output())
        + (error().isEmpty() ? "" : "\nerror so far:\n" + error());
  }

  static String describeBoth(boolean success, String output, String error) {
    return success
        ? "output:\n" + output + "\nand on standard error:\n" + error
        : "error:\n" + error + "\nand on standard output:\n" + output;
  }

  public Outcome withTexts(String newOutput, String newError) {
    return new Outcome(
        kind, status, CapturedOutput.of(newOutput), CapturedOutput.of(newError), reason, flaws);
  }

  /** Frees the texts. Only the outcome that is returned may be used afterwards. */
  public Outcome discardTexts() {
    stdout.discard();
    stderr.discard();
    return new Outcome(kind, status, CapturedOutput.EMPTY, CapturedOutput.EMPTY, reason, flaws);
  }

  public Outcome with(Flaw flaw, boolean hasIt) {
    return hasIt ? with(flaw) : this;
  }

  public Outcome with(Flaw flaw) {
    Set<Flaw> more = new HashSet<>(flaws);
    more.add(flaw);
    return new Outcome(kind, status, stdout, stderr, reason, Set.copyOf(more));
  }

  /** This outcome with no text much longer than {@code limit}. */
  public Outcome abridged(int limit) {
    String output = stdout.exact();
    String error = stderr.exact();
    return output.length() <= limit && error.length() <= limit
        ? this
        : withTexts(Texts.abridge(output, limit), Texts.abridge(error, limit)).with(Flaw.ABRIDGED);
  }
}
