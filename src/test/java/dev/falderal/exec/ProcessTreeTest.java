package dev.falderal.exec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Await;
import dev.falderal.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessTreeTest {
  /** Ignores TERM and ends its first thread. Its second thread then writes the file `pid`. */
  private static final String PROGRAM =
      """
      import ctypes, os, signal, threading, time
      def stay():
          while ') Z' not in open('/proc/self/stat').read():
              time.sleep(0.01)
          with open('pid', 'w') as file:
              file.write(str(os.getpid()))
          time.sleep(600)
      signal.signal(signal.SIGTERM, signal.SIG_IGN)
      threading.Thread(target=stay).start()
      ctypes.CDLL(None).pthread_exit(None)
      """;

  @TempDir Path folder;

  /**
   * The program is the root, an orphan that has only the mark, or an orphan that holds only a pipe.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exec python3 p.py",
        "(python3 p.py </dev/null >/dev/null 2>&1 &); exec sleep 600",
        "(unset FALDERAL_RUN_ID; python3 p.py &); exec sleep 600"
      })
  void endsAProcessWhoseFirstThreadHasExited(String command) throws IOException {
    Programs.require("python3");
    Programs.require(Files.exists(Path.of("/proc/self/task")), "/proc");
    Files.writeString(folder.resolve("p.py"), PROGRAM);
    String mark = UUID.randomUUID().toString();
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder.environment().put(ProcessTree.MARK_VARIABLE, mark);
    Process root = builder.start();
    Await.until("the first thread's exit", () -> folder.resolve("pid").toFile().length() > 0);
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")));
    ProcessHandle program = ProcessHandle.of(pid).orElseThrow();
    try {
      new ProcessTree(root.toHandle(), mark).end();
      String[] threads = new File("/proc/" + pid + "/task").list();
      assertThat(threads == null ? new String[0] : threads).isSubsetOf(String.valueOf(pid));
    } finally {
      program.destroyForcibly();
      root.destroyForcibly();
    }
  }
}
