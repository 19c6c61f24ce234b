package dev.falderal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** The entry point, and the only class that touches the standard streams or exits. */
public final class Main {
  private static final String LAUNCH_MECHANISM = "jdk.lang.Process.launchMechanism";

  /** The newest JDK that is known to support the VFORK launch mechanism. */
  private static final int LAST_JDK_WITH_VFORK = 25;

  private Main() {}

  public static void main(String[] arguments) {
    chooseLaunchMechanism();
    ShutdownHook shutdown = new ShutdownHook();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown::onSignal));
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Console console = new Console(System.in, out, new FileOutputStream(FileDescriptor.err));
    int status;
    try {
      status = new Cli(console, shutdown).run(List.of(arguments));
    } finally {
      shutdown.finished();
    }
    // After a signal the JVM is already exiting, with the status that belongs to that signal.
    if (!shutdown.cancellation().isRequested()) {
      Runtime.getRuntime().halt(status);
    }
  }

  /**
   * Starts processes with vfork, because the JDK's default helper program costs as much as a quick
   * test. JDK 25 prints a deprecation notice for that, so stderr is muted meanwhile.
   */
  private static void chooseLaunchMechanism() {
    if (!System.getProperty("os.name").equals("Linux")
        || Runtime.version().feature() > LAST_JDK_WITH_VFORK
        || System.getProperty(LAUNCH_MECHANISM) != null) {
      return;
    }
    System.setProperty(LAUNCH_MECHANISM, "VFORK");
    PrintStream err = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      Class.forName("java.lang.ProcessImpl");
    } catch (ClassNotFoundException e) {
      System.clearProperty(LAUNCH_MECHANISM);
    } finally {
      System.setErr(err);
    }
  }
}
