package dev.falderal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A process that a test has started. */
public record Running(Process process, Path outFile, Path errFile) {
  public Exit finish() {
    try {
      assertThat(process.waitFor(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("has exited")
          .isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    return new Exit(process.exitValue(), out(), err());
  }

  public Running signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
    return this;
  }

  public String out() {
    return Workspace.text(outFile);
  }

  public String err() {
    return Workspace.text(errFile);
  }
}
