package dev.falderal.javaserver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One run of the program, which ends when and how a JVM of its own would. */
final class ProgramRun {
  private static final Constructor<?> MAIN_THREAD = hiddenMainThread();

  private final StandardStreams streams;
  private final ThreadGroup group = new ThreadGroup(JvmState.rootGroup(), "main");
  private final Set<Thread> exited = ConcurrentHashMap.newKeySet();
  private boolean shuttingDown;
  private volatile @Nullable Integer status;
  private volatile boolean halted;
  private volatile @Nullable Thread watcher;

  ProgramRun(StandardStreams streams) {
    this.streams = streams;
  }

  /** Returns the exit status. */
  int run(Program program, ClassLoader loader, List<String> arguments)
      throws IOException, InterruptedException {
    JdkHooks.ON_EXIT.set(this::exit);
    ShutdownHooks.clear();
    AtomicBoolean returned = new AtomicBoolean();
    MethodHandle method = program.findMain(loader);
    String[] words = Program.asLaunched(arguments);
    Thread main =
        (Thread)
            JdkInternals.create(MAIN_THREAD, group, program.mainClass(), method, words, returned);
    main.setContextClassLoader(loader);
    FutureTask<Integer> end = new FutureTask<>(() -> runToEnd(main, returned));
    Thread thread = new Thread(end, "fa-java-server");
    watcher = thread;
    thread.start();
    streams.transferUntilStopped();
    thread.join();
    try {
      return end.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private int runToEnd(Thread main, AtomicBoolean returned) {
    try {
      main.start();
      for (Thread waited = main; waited != null && status == null; waited = anyNonDaemon()) {
        await(waited, () -> status != null);
      }
      for (Thread hook : startShutdownHooks()) {
        await(hook, () -> halted);
      }
      if (!halted) {
        ShutdownHooks.deleteFiles();
      }
      return requireNonNullElse(status, returned.get() ? 0 : 1) & 0xff;
    } finally {
      streams.stop();
    }
  }

  @SuppressWarnings("ThreadJoinLoop") // The wait is meant to end early.
  private static void await(Thread thread, BooleanSupplier givesUp) {
    while (thread.isAlive() && !givesUp.getAsBoolean()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        // An exit interrupts this thread, to have the condition checked again.
      }
    }
  }

  private @Nullable Thread anyNonDaemon() {
    return JvmState.threadsIn(group).stream().filter(it -> !it.isDaemon()).findAny().orElse(null);
  }

  private synchronized List<Thread> startShutdownHooks() {
    shuttingDown = true;
    List<Thread> hooks = halted ? List.of() : ShutdownHooks.take();
    // The program may have started a hook itself.
    hooks.stream().filter(it -> it.getState() == Thread.State.NEW).forEach(Thread::start);
    return hooks;
  }

  /** Never returns. Throwing would run {@code finally} blocks, which a real exit does not. */
  private void exit(int code, boolean runsHooks) {
    exited.add(Thread.currentThread());
    synchronized (this) {
      if (!halted && (!runsHooks || (status == null && !shuttingDown))) {
        halted = !runsHooks;
        status = code;
      }
    }
    requireNonNull(watcher).interrupt();
    while (true) {
      LockSupport.park();
      Thread.interrupted();
    }
  }

  /** The threads that called for the exit, and are parked for good. */
  Set<Thread> exitedThreads() {
    return exited;
  }

  private static Constructor<?> hiddenMainThread() {
    try (InputStream in =
        requireNonNull(ProgramRun.class.getResourceAsStream("MainThread.class"))) {
      return MethodHandles.lookup()
          .defineHiddenClass(in.readAllBytes(), true)
          .lookupClass()
          .getDeclaredConstructors()[0];
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
