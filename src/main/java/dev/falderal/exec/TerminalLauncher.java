package dev.falderal.exec;

import dev.falderal.model.BaseFolder;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.launcher.CommandLauncherImpl;
import org.jspecify.annotations.Nullable;

/** Starts a command with our own standard streams, which no launcher of commons-exec can do. */
public final class TerminalLauncher extends CommandLauncherImpl {
  private static final long PAUSE_MILLISECONDS = 50;

  private TerminalLauncher() {}

  /** Returns its exit status. It has no time limit, and Ctrl-C is left to it. */
  public static int run(String command, Cancellation cancellation)
      throws IOException, InterruptedException {
    cancellation.check();
    Process child =
        new ChildEnvironment()
            .exec(new TerminalLauncher(), ProcessLauncher.shell(command), BaseFolder.CURRENT, null);
    // This comes second, since a child would inherit the setting.
    Object handler = setInterruptHandler(null);
    try {
      while (!child.waitFor(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        cancellation.check();
      }
      return child.exitValue();
    } finally {
      if (child.isAlive()) {
        new ProcessTree(child.toHandle(), null).end();
      }
      setInterruptHandler(handler);
    }
  }

  @Override
  public Process exec(
      CommandLine command, @Nullable Map<String, String> environment, @Nullable File folder)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command.toStrings()).inheritIO();
    if (environment != null) {
      builder.environment().clear();
      builder.environment().putAll(environment);
    }
    return builder.start();
  }

  /** Null ignores SIGINT. Java has no public API for that. Returns the earlier handler. */
  private static @Nullable Object setInterruptHandler(@Nullable Object handler) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlers = Class.forName("sun.misc.SignalHandler");
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      Object wanted = handler != null ? handler : handlers.getField("SIG_IGN").get(null);
      return signal.getMethod("handle", signal, handlers).invoke(null, interrupt, wanted);
    } catch (ReflectiveOperationException notInThisRuntime) {
      return null;
    }
  }
}
