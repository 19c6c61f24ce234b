package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.falderal.io.Reasons;
import dev.falderal.model.Outcome;
import dev.falderal.model.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a shell command once for each request. */
final class Command {
  private static final long SHORTEST_PAUSE = Duration.ofMillis(3).toNanos();

  private final Template template;
  private final Shortcut shortcut;
  private final Launcher launcher;
  private final Supervisor supervisor;
  private final Scratch scratch;

  Command(Template template, Launcher launcher, Supervisor supervisor, Scratch scratch) {
    this.template = template;
    this.shortcut = new Shortcut(template.text());
    this.launcher = launcher;
    this.supervisor = supervisor;
    this.scratch = scratch;
  }

  Outcome run(Request request) {
    try (RunFiles files = new RunFiles(request)) {
      files.create(template.variables(), scratch);
      PlainCommand plain = shortcut.next(request);
      Child direct = plain == null ? null : launcher.tryToStart(plain.expand(files::value));
      try (Child child =
          direct != null
              ? direct
              : launcher.startShell(template.expand(files::value), request.timeout() != null)) {
        return finish(child, request, files.outputFile(), direct != null);
      }
    } catch (IOException e) {
      return couldNotRun(e);
    }
  }

  static Outcome couldNotRun(IOException failure) {
    String reason = Reasons.of(failure.getCause() instanceof IOException cause ? cause : failure);
    boolean blameTheText = reason.contains("too long") || reason.contains("null character");
    return Outcome.aborted(
        "could not be run: "
            + reason
            + (blameTheText ? "; pass this text in a file or on standard input" : ""));
  }

  private Outcome finish(Child child, Request request, @Nullable Path outputFile, boolean isDirect)
      throws IOException {
    boolean bodyTakesStdin = !uses(Variable.BODY_FILE, Variable.BODY_TEXT);
    boolean inputWantsStdin =
        request.input() != null && !uses(Variable.INPUT_FILE, Variable.INPUT_TEXT);
    String stdin =
        bodyTakesStdin ? request.body() : inputWantsStdin ? requireNonNull(request.input()) : "";
    child.feed(stdin.getBytes(UTF_8));
    BooleanSupplier fileOverflows =
        () -> outputFile != null && supervisor.isTooMuch(outputFile.toFile().length());
    Optional<Outcome> stopped = supervisor.await(child, request, SHORTEST_PAUSE, fileOverflows);
    Outcome outcome =
        stopped.isPresent()
            ? stopped.get()
            : child.isAlive() || fileOverflows.getAsBoolean()
                ? supervisor.overflow(child)
                : outcome(child, outputFile, isDirect);
    return bodyTakesStdin && inputWantsStdin
        ? outcome.with(Outcome.Flaw.INPUT_UNDELIVERED)
        : outcome;
  }

  private boolean uses(Variable file, Variable text) {
    return template.variables().contains(file) || template.variables().contains(text);
  }

  private Outcome outcome(Child child, @Nullable Path outputFile, boolean isDirect)
      throws IOException {
    shortcut.ended(child.status());
    Utf8 output = child.output.text();
    if (outputFile != null) {
      // Compilers remove their output file when they fail. Reading a pipe in its place would hang.
      boolean exists = Files.isRegularFile(outputFile);
      if (!exists && child.status() == 0) {
        return Supervisor.withOutputSoFar(
            Outcome.aborted("the command removed its %(output-file)"), child);
      }
      byte[] bytes = exists ? Files.readAllBytes(outputFile) : new byte[0];
      output = Utf8.decode(bytes, bytes.length);
    }
    Utf8 error = child.error.text();
    String errorText =
        isDirect ? Shortcut.asUnderTheShell(error.text(), child.status()) : error.text();
    return Utf8.withFlaws(Outcome.exited(child.status(), output.text(), errorText), output, error);
  }
}
