package dev.falderal.javaserver;

import java.lang.invoke.MethodHandle;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Calls the main method. It is loaded as a hidden class, whose frames are left out of stack traces,
 * so a trace ends at {@code main} as it does under {@code java}.
 */
final class MainThread extends Thread {
  private final String mainClass;
  private final MethodHandle main;
  private final String[] arguments;
  private final AtomicBoolean returned;

  MainThread(
      ThreadGroup group,
      String mainClass,
      MethodHandle main,
      String[] arguments,
      AtomicBoolean returned) {
    super(group, "main");
    this.mainClass = mainClass;
    this.main = main;
    this.arguments = arguments;
    this.returned = returned;
  }

  @Override
  public void run() {
    try {
      // Calling an inherited main would initialise only the class that declares it.
      Class.forName(mainClass, true, getContextClassLoader());
      main.invokeExact(arguments);
      returned.set(true);
    } catch (Throwable thrown) {
      getUncaughtExceptionHandler().uncaughtException(this, thrown);
    }
  }
}
