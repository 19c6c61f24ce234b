package dev.falderal.exec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.Timeout;
import dev.falderal.testing.Await;
import dev.falderal.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelperExecutorTest {
  @TempDir Path folder;
  private final ImplementationRunner runner = Runs.runner();

  @AfterEach
  void close() {
    runner.close();
  }

  private Outcome run(String command, String stdin, Duration timeout) {
    return runner.normalise(
        new HelperCommand(new Location("t.md", 1), "cd " + folder + "; " + command),
        false,
        stdin,
        new Timeout(timeout, false));
  }

  private long pidIn(String file) throws IOException {
    return Long.parseLong(Files.readString(folder.resolve(file)).strip());
  }

  private ProcessHandle processIn(String pidFile) throws IOException {
    Await.until(pidFile, () -> folder.resolve(pidFile).toFile().length() > 0);
    return ProcessHandle.of(pidIn(pidFile)).orElseThrow();
  }

  private void assertEnded(String pidFile) throws IOException {
    long pid = pidIn(pidFile);
    assertThat(ProcessHandle.of(pid).isEmpty() || ProcFileSystem.isZombie(pid))
        .as(pidFile)
        .isTrue();
  }

  @Test
  void givesBothStreamsWholeAndTheStatus() {
    String text = "λ\n".repeat(200_000);
    Outcome outcome = run("tee /dev/stderr; exit 3", text, null);
    assertThat(List.of(outcome.status(), outcome.stdout().exact(), outcome.stderr().exact()))
        .isEqualTo(List.of(3, text, text));
  }

  @Test
  void theCommandIsNeitherTrimmedNorExpanded() {
    assertThat(run("printf %s ${unset:-y}\\ ", "", null).stdout().exact()).isEqualTo("y ");
  }

  @Test
  void aBackgroundChildThatHoldsEveryPipeDoesNotHoldItUp() throws IOException {
    Outcome outcome =
        run(
            "exec 3<&0; sleep 600 <&3 & echo $! > pid; sleep 0.1; echo done",
            "x".repeat(1 << 20),
            Duration.ofMinutes(1));
    assertThat(processIn("pid").destroy()).isTrue();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.output()).isEqualTo("done");
  }

  @Test
  void aTimeoutEndsTheWholeTree() throws IOException {
    Outcome outcome =
        run(
            "(sleep 600 >&- 2>&- <&- & echo $! > orphan); sleep 600 & echo $! > child; echo started; wait",
            "",
            Duration.ofSeconds(2));
    assertThat(outcome.kind()).isEqualTo(Outcome.Kind.TIMEOUT);
    assertThat(outcome.output()).isEqualTo("started");
    assertEnded("child");
    assertEnded("orphan");
  }

  @Test
  void anInterruptEndsItAndIsKept() throws Exception {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(() -> run("sleep 600 & echo $! > pid; wait", "", null))
                  .isInstanceOf(CancellationException.class);
              runner.close();
              return Thread.interrupted();
            });
    Thread thread = new Thread(task);
    thread.start();
    processIn("pid");
    thread.interrupt();
    assertThat(task.get()).isTrue();
    assertEnded("pid");
  }

  @Test
  void endlessOutputIsStopped() {
    assertThat(run("yes", "", null).reason()).contains("it wrote more than");
  }

  @Test
  void aCommandThatCannotStartSaysWhy() {
    assertThat(run("echo \0", "", null).reason())
        .startsWith("could not be run: invalid null character");
  }
}
