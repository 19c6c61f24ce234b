package dev.falderal.exec;

import dev.falderal.io.IoErrors;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Outcome;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.shell.CommandVariable;
import dev.falderal.shell.PlainCommand;
import dev.falderal.shell.VariableValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a shell command once for each request. */
final class CommandRunner {
  /** A pause ends when the child exits, so a long pause delays only a child whose pipe is full. */
  private static final long LONG_PAUSE = Duration.ofMillis(15).toNanos();

  private static final long SHORT_PAUSE = Duration.ofMillis(1).toNanos();

  /** After this many runs in a row with little output, the next is expected to have little. */
  private static final int QUIET_RUNS = 10;

  private final CommandTemplate template;
  private final DirectLaunch directLaunch;
  private final ProcessLauncher launcher;
  private final ProcessWaiter waiter;
  private final TempDirectory tempDirectory;
  private final AtomicInteger quietRuns = new AtomicInteger();

  CommandRunner(
      CommandTemplate template,
      ProcessLauncher launcher,
      ProcessWaiter waiter,
      TempDirectory tempDirectory) {
    this.template = template;
    this.directLaunch = new DirectLaunch(template.text());
    this.launcher = launcher;
    this.waiter = waiter;
    this.tempDirectory = tempDirectory;
  }

  Outcome run(RunRequest request) {
    try (VariableValues values = new VariableValues(request.given(), tempDirectory)) {
      for (CommandVariable variable : template.variables()) {
        values.use(variable);
      }
      boolean hasTimeout = request.timeout() != null;
      PlainCommand plain = directLaunch.next(request);
      ChildProcess direct =
          plain == null
              ? null
              : launcher.tryToStart(plain.expand(values::words), request.folder(), hasTimeout);
      try (ChildProcess child =
          direct != null
              ? direct
              : launcher.startShell(template.expandFor(values), request.folder(), hasTimeout)) {
        return finish(child, request, values);
      }
    } catch (IOException e) {
      return couldNotRun(e);
    }
  }

  static Outcome couldNotRun(IOException failure) {
    String reason = IoErrors.of(failure.getCause() instanceof IOException cause ? cause : failure);
    boolean causedByText = reason.contains("too long") || reason.contains("null character");
    return Outcome.aborted(
        "could not be run: "
            + reason
            + (causedByText ? "; pass this text in a file or on standard input" : ""));
  }

  private Outcome finish(ChildProcess child, RunRequest request, VariableValues values)
      throws IOException {
    Path outputFile = values.outputFile() == null ? null : Path.of(values.outputFile());
    child.feed(values.stdin());
    BooleanSupplier fileOverflows =
        () -> outputFile != null && waiter.isTooMuch(outputFile.toFile().length());
    long pause = quietRuns.getAndIncrement() < QUIET_RUNS ? SHORT_PAUSE : LONG_PAUSE;
    Optional<Outcome> stopped = waiter.await(child, request, pause, fileOverflows);
    if (child.output.size() + child.error.size() >= ProcessWaiter.STREAMING_BYTES) {
      quietRuns.set(0);
    }
    Outcome outcome =
        stopped.isPresent()
            ? stopped.get()
            : child.isAlive() || fileOverflows.getAsBoolean()
                ? waiter.overflow(child)
                : outcome(child, outputFile);
    return outcome
        .with(Outcome.Flaw.INPUT_UNDELIVERED, values.losesInput())
        .with(Outcome.Flaw.ARGUMENTS_UNDELIVERED, values.losesArguments());
  }

  private Outcome outcome(ChildProcess child, @Nullable Path outputFile) throws IOException {
    directLaunch.ended(child.exitValue());
    CapturedOutput output = child.stdout();
    if (outputFile != null) {
      // A failing compiler may remove its output file. A pipe in its place would hang a read.
      boolean exists = Files.isRegularFile(outputFile);
      if (!exists && child.exitValue() == 0) {
        return ProcessWaiter.withOutputSoFar(
            Outcome.aborted("the command removed its %(output-file)"), child);
      }
      byte[] bytes = exists ? Files.readAllBytes(outputFile) : new byte[0];
      output = CapturedOutput.ofBytes(() -> bytes);
    }
    return Outcome.exited(child.exitValue(), output, child.stderr());
  }
}
