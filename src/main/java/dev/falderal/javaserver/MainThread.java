package dev.falderal.javaserver;

import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Calls the main method. It is loaded as a hidden class, whose frames are left out of stack traces,
 * so a trace ends at {@code main} as it does under {@code java}.
 */
final class MainThread extends Thread {
  private final MethodHandle main;
  private final List<String> arguments;
  private final AtomicBoolean returned;

  MainThread(ThreadGroup group, MethodHandle main, List<String> arguments, AtomicBoolean returned) {
    super(group, "main");
    this.main = main;
    this.arguments = arguments;
    this.returned = returned;
  }

  @Override
  public void run() {
    try {
      main.invokeExact(arguments.toArray(new String[0]));
      returned.set(true);
    } catch (Throwable thrown) {
      getUncaughtExceptionHandler().uncaughtException(this, thrown);
    }
  }
}
