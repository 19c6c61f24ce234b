package dev.falderal.javaserver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.net.URLClassLoader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One run of the program, which ends when and how a JVM of its own would. */
final class ProgramRun {
  private static final long POLL_MILLIS = 1;
  private static final Constructor<?> MAIN_THREAD = hiddenMainThread();

  private final StandardStreams streams;
  private final ThreadGroup group = new ThreadGroup(JvmState.rootGroup(), "main");
  private final Set<Thread> shutdownHooks = new LinkedHashSet<>();
  private final Set<Thread> exited = ConcurrentHashMap.newKeySet();
  private boolean shuttingDown;
  private volatile @Nullable Integer status;
  private volatile boolean halted;

  ProgramRun(StandardStreams streams) {
    this.streams = streams;
  }

  /** Returns the exit status. */
  int run(Program program, List<String> arguments) throws IOException, InterruptedException {
    ExitHooks.CURRENT.set(this);
    AtomicBoolean returned = new AtomicBoolean();
    try (URLClassLoader loader = program.classes().newLoader()) {
      Thread main =
          (Thread) MAIN_THREAD.newInstance(group, program.findMain(loader), arguments, returned);
      main.setContextClassLoader(loader);
      main.start();
      for (Thread waited = main; waited != null && status == null; waited = anyNonDaemon()) {
        await(waited);
      }
      for (Thread hook : startShutdownHooks()) {
        while (hook.isAlive() && !halted) {
          await(hook);
        }
      }
      return requireNonNullElse(status, returned.get() ? 0 : 1) & 0xff;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void await(Thread thread) throws IOException, InterruptedException {
    thread.join(POLL_MILLIS);
    streams.checkSize();
  }

  private @Nullable Thread anyNonDaemon() {
    return JvmState.threadsIn(group).stream().filter(it -> !it.isDaemon()).findAny().orElse(null);
  }

  private synchronized List<Thread> startShutdownHooks() {
    shuttingDown = true;
    List<Thread> started = halted ? List.of() : List.copyOf(shutdownHooks);
    started.forEach(Thread::start);
    return started;
  }

  /** Never returns. Throwing would run {@code finally} blocks, which a real exit does not. */
  void exit(int code, boolean runsHooks) {
    exited.add(Thread.currentThread());
    synchronized (this) {
      if (!halted && (!runsHooks || (status == null && !shuttingDown))) {
        halted = !runsHooks;
        status = code;
      }
    }
    while (true) {
      LockSupport.park();
      Thread.interrupted();
    }
  }

  /** The threads that called for the exit, and are parked for good. */
  Set<Thread> exitedThreads() {
    return exited;
  }

  synchronized void addShutdownHook(Thread hook) {
    checkNotShuttingDown();
    if (hook.isAlive() || !shutdownHooks.add(hook)) {
      throw new IllegalArgumentException(
          hook.isAlive() ? "Hook already running" : "Hook previously registered");
    }
  }

  synchronized boolean removeShutdownHook(Thread hook) {
    checkNotShuttingDown();
    return shutdownHooks.remove(hook);
  }

  private void checkNotShuttingDown() {
    if (shuttingDown) {
      throw new IllegalStateException("Shutdown in progress");
    }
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
