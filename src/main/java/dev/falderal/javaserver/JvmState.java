package dev.falderal.javaserver;

import java.lang.invoke.VarHandle;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Undoes what a test did to the JVM, and finds out when that cannot be done. */
final class JvmState {
  /** Each thread that is parked by an exit keeps its stack and its classes. */
  private static final int MAX_PARKED = 300;

  // The N in the names Thread-N and pool-N-thread-1, which uncaught exceptions print.
  private static final VarHandle THREAD_NUMBER =
      Runtime.version().feature() < 19
          ? JdkInternals.staticField("java.lang.Thread", "threadInitNumber", int.class)
          : JdkInternals.staticField("java.lang.Thread$ThreadNumbering", "next", int.class);
  private static final VarHandle POOL_NUMBER =
      JdkInternals.staticField(
          "java.util.concurrent.Executors$DefaultThreadFactory", "poolNumber", AtomicInteger.class);

  private static final VarHandle NATIVE_LIBRARIES =
      JdkInternals.staticField(
          "jdk.internal.loader.NativeLibraries", "loadedLibraryNames", Set.class);

  private final Properties properties = (Properties) System.getProperties().clone();
  private final Locale locale = Locale.getDefault();
  private final Locale formatLocale = Locale.getDefault(Locale.Category.FORMAT);
  private final Set<Thread> harmless = new HashSet<>(threadsIn(rootGroup()));
  private int parked;
  private boolean holdsLocks;

  /** Resets the JVM. The threads that called for an exit will never run again. */
  void restore(Set<Thread> exited) {
    Locale.setDefault(locale);
    Locale.setDefault(Locale.Category.FORMAT, formatLocale);
    System.setProperties((Properties) properties.clone());
    TimeZone.setDefault(null);
    Thread.setDefaultUncaughtExceptionHandler(null);
    THREAD_NUMBER.setVolatile(0);
    ((AtomicInteger) POOL_NUMBER.get()).set(1);

    for (Thread thread : exited) {
      ThreadInfo info =
          ManagementFactory.getThreadMXBean()
              .getThreadInfo(new long[] {thread.getId()}, true, false)[0];
      holdsLocks |= info == null || info.getLockedMonitors().length > 0;
      harmless.add(thread);
      parked++;
    }
  }

  @SuppressWarnings("removal")
  boolean isReusable() {
    Runtime runtime = Runtime.getRuntime();
    boolean isCrowded =
        parked > MAX_PARKED
            || (parked > 0
                && runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2);
    return !holdsLocks
        && !isCrowded
        && System.getSecurityManager() == null
        && !hasNativeLibrary()
        && StandardStreams.areOpen()
        && threadsIn(rootGroup()).stream()
            .allMatch(it -> harmless.contains(it) || it.getName().startsWith("process reaper"));
  }

  /** A library of the program's keeps its state, and a second class loader may not load it. */
  private boolean hasNativeLibrary() {
    String jdk = properties.getProperty("java.home") + "/";
    return Stream.of(((Set<?>) NATIVE_LIBRARIES.get()).toArray())
        .anyMatch(it -> !it.toString().startsWith(jdk));
  }

  static ThreadGroup rootGroup() {
    return Thread.currentThread().getThreadGroup().getParent();
  }

  static List<Thread> threadsIn(ThreadGroup group) {
    Thread[] threads = new Thread[2 * group.activeCount() + 16];
    return List.of(Arrays.copyOf(threads, group.enumerate(threads)));
  }
}
