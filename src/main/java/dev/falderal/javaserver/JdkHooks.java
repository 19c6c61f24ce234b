package dev.falderal.javaserver;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What the JDK calls in place of its own methods of the same names, once {@link JdkPatches} has
 * changed it. This class is on the boot class loader, so it can use only the JDK.
 */
public final class JdkHooks {
  // The launcher's numbers for -jar and for --module.
  static final int JAR_MODE = 2;
  static final int MODULE_MODE = 3;

  /** Is given the launcher's mode and target, and returns the class to run. */
  public static final AtomicReference<BiFunction<Integer, String, Class<?>>> ON_LAUNCH =
      new AtomicReference<>();

  /** Is given the status, and whether shutdown hooks should run. */
  public static final AtomicReference<BiConsumer<Integer, Boolean>> ON_EXIT =
      new AtomicReference<>();

  /** Is given the JDK's description of a class file, and returns its content. */
  public static final AtomicReference<Function<Object, byte[]>> ON_READ = new AtomicReference<>();

  private JdkHooks() {}

  public static byte[] getBytes(Object resource) {
    return requireNonNull(ON_READ.get()).apply(resource);
  }

  public static Class<?> loadMainClass(int mode, String target) {
    return requireNonNull(ON_LAUNCH.get()).apply(mode, target);
  }

  public static Class<?> loadModuleMainClass(String target) {
    return loadMainClass(MODULE_MODE, target);
  }

  public static void exit(int status) {
    requireNonNull(ON_EXIT.get()).accept(status, true);
  }

  public static void halt(int status) {
    requireNonNull(ON_EXIT.get()).accept(status, false);
  }
}
