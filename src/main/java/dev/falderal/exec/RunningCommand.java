package dev.falderal.exec;

import dev.falderal.model.CapturedOutput;
import java.io.IOException;

/** What a {@link ProcessWaiter} needs of the command that it waits for. */
interface RunningCommand {
  boolean isAlive();

  int exitValue();

  /** Reads any output that no other thread reads, and returns the number of bytes. */
  int drain() throws IOException;

  /** The number of bytes on the stream that has had more. */
  int largestOutput();

  /** Waits for a time, or less if the command exits or this thread is interrupted. */
  void pause(long nanos);

  /** Call it once, when no more will be read. */
  CapturedOutput stdout();

  /** Call it once, when no more will be read. */
  CapturedOutput stderr();
}
