package dev.falderal.javaserver;

import java.lang.invoke.VarHandle;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;

/** The JDK's own lists of what to do at exit, which are emptied for each test. */
final class ShutdownHooks {
  private static final String REGISTRY = "java.lang.ApplicationShutdownHooks";
  private static final String DELETER = "java.io.DeleteOnExitHook";
  private static final VarHandle HOOKS =
      JdkInternals.staticField(REGISTRY, "hooks", IdentityHashMap.class);
  private static final VarHandle FILES =
      JdkInternals.staticField(DELETER, "files", LinkedHashSet.class);

  private ShutdownHooks() {}

  static void clear() {
    HOOKS.setVolatile(new IdentityHashMap<>());
    FILES.setVolatile(new LinkedHashSet<>());
  }

  /** Returns the program's hooks. From now on, to add or remove one is an error, as in an exit. */
  static List<Thread> take() {
    synchronized (JdkInternals.type(REGISTRY)) {
      IdentityHashMap<?, ?> hooks = (IdentityHashMap<?, ?>) HOOKS.getAndSet((Object) null);
      return hooks.keySet().stream()
          .map(Thread.class::cast)
          .filter(it -> !isLogCleaner(it))
          .toList();
    }
  }

  /** This hook would turn java.util.logging off for every later test. */
  private static boolean isLogCleaner(Thread hook) {
    return hook.getClass().getName().equals("java.util.logging.LogManager$Cleaner");
  }

  /** Deletes the files that were marked with {@link java.io.File#deleteOnExit}. */
  static void deleteFiles() {
    if (!((LinkedHashSet<?>) FILES.getVolatile()).isEmpty()) {
      JdkInternals.call(JdkInternals.method(DELETER, "runHooks"), null);
    }
  }
}
