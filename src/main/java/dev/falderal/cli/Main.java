package dev.falderal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The process: its streams, its signals and its exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Shutdown shutdown = new Shutdown();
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
}
