package dev.falderal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** The process: its streams, its signals and its exit status. */
public final class Main {
  private static final String LAUNCH_MECHANISM = "jdk.lang.Process.launchMechanism";

  /** The last that is known to have it. */
  private static final int LAST_JDK_WITH_VFORK = 25;

  private Main() {}

  public static void main(String[] arguments) {
    chooseLaunchMechanism();
    ShutdownHook shutdown = new ShutdownHook();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown::onSignal));
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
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
   * The default starts a helper program for each child, which costs as much as a quick test. From
   * JDK 25 the other way prints a deprecation notice on {@code System.err}, which nothing else here
   * uses, so the first use is made with that stream shut.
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
