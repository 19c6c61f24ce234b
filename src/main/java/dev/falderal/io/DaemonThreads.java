package dev.falderal.io;

/** Makes threads that do not keep the JVM alive, for work that may block for ever. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static Thread thread(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
