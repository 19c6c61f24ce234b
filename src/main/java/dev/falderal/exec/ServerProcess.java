package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.FileNames;
import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import dev.falderal.model.Outcome;
import dev.falderal.shell.VariableValues;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One running server, which answers one request at a time. */
final class ServerProcess {
  private static final long MIN_PAUSE = 50_000;
  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(2);
  private static final int KEPT_STDERR = 4096;

  private final ChildProcess child;
  private final ProcessWaiter waiter;
  private int requests;
  private boolean answered;
  private boolean exitedWithoutReply;

  ServerProcess(ChildProcess child, ProcessWaiter waiter) {
    this.child = child;
    this.waiter = waiter;
  }

  /** Sends a request. If the outcome is not a finished one, this server must not be reused. */
  Outcome ask(RunRequest request, boolean isInOtherFolder) throws IOException {
    int id = ++requests;
    child.send(requestLine(id, request, isInOtherFolder), false);

    Optional<Outcome> stopped = waiter.await(child, request, MIN_PAUSE, child.output::hasNewline);
    if (stopped.isPresent()) {
      return stopped.get();
    } else if (!child.output.hasNewline()) {
      exitedWithoutReply = true;
      return failure("the server exited with status " + child.exitValue() + " and no reply");
    }
    try {
      Outcome outcome = ServerReplyParser.parse(child.output.get(), id);
      answered = true;
      child.output.release();
      child.error.release();
      return outcome;
    } catch (IOException e) {
      return failure("the server's reply is malformed: " + IoErrors.of(e));
    }
  }

  static byte[] requestLine(int id, RunRequest request, boolean isInOtherFolder)
      throws IOException {
    VariableValues.Given given = request.given();
    Object fields =
        Json.object(
            "id", id,
            "functionality", request.functionality(),
            "body", given.body(),
            "input", given.input(),
            "file", path(given, given.bodyFile(), isInOtherFolder),
            "inputFile", path(given, given.inputFile(), isInOtherFolder),
            "extension", given.extension(),
            "arguments", given.arguments(),
            "testFile", FileNames.absolute(given.testFile()),
            "wholeFile", given.isWholeFile());
    return (Json.compact(fields) + "\n").getBytes(UTF_8);
  }

  private static @Nullable String path(
      VariableValues.Given given, @Nullable String file, boolean isInOtherFolder) {
    return file != null && isInOtherFolder ? given.absolute(file) : file;
  }

  private Outcome failure(String reason) throws IOException {
    child.drain();
    child.error.keepLast(KEPT_STDERR);
    return ProcessWaiter.withOutputSoFar(Outcome.aborted(reason), child);
  }

  boolean exitedWithoutReply() {
    return exitedWithoutReply;
  }

  boolean hasUnreadOutput() {
    return child.output.size() > 0;
  }

  boolean hasAnswered() {
    return answered;
  }

  /** Whether the server is still running and has written nothing, after a pause. */
  boolean isWaitingAfter(long nanos) throws IOException {
    child.pause(nanos);
    child.drain();
    return child.isAlive() && !hasUnreadOutput();
  }

  /** Closes its standard input, which asks it to exit. */
  void closeInput() {
    child.send(new byte[0], true);
  }

  void awaitExit() {
    child.pause(TIME_TO_EXIT.toNanos());
    kill();
  }

  void kill() {
    child.close();
  }
}
