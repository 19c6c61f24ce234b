package dev.falderal.javaserver;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;

/** What a rewritten program calls in place of the JDK's methods of the same names. */
public final class ExitHooks {
  static final AtomicReference<ProgramRun> CURRENT = new AtomicReference<>();

  private ExitHooks() {}

  public static void exit(int status) {
    current().exit(status, true);
  }

  public static void exit(Runtime unused, int status) {
    current().exit(status, true);
  }

  public static void halt(Runtime unused, int status) {
    current().exit(status, false);
  }

  public static void addShutdownHook(Runtime unused, Thread hook) {
    current().addShutdownHook(hook);
  }

  public static boolean removeShutdownHook(Runtime unused, Thread hook) {
    return current().removeShutdownHook(hook);
  }

  private static ProgramRun current() {
    return requireNonNull(CURRENT.get());
  }
}
