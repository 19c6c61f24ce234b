package dev.falderal.run;

import dev.falderal.io.DaemonThreads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Makes a batch of runs on several threads, starting them in order. */
public final class WorkerPool {
  private final IntPredicate job;
  private final Iterator<Integer> waiting;
  private final Map<Thread, Integer> busy = new HashMap<>();
  private boolean stopped;
  private @Nullable Throwable crash;

  private WorkerPool(List<Integer> indexes, IntPredicate job) {
    this.waiting = indexes.iterator();
    this.job = job;
  }

  /** Runs the job for each index, and waits. If one returns false, later ones are cancelled. */
  public static void work(int size, List<Integer> indexes, IntPredicate job) {
    WorkerPool pool = new WorkerPool(indexes, job);
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < Math.min(size, indexes.size()); i++) {
      threads.add(DaemonThreads.thread("falderal-job", pool::work));
      threads.get(i).start();
    }
    threads.forEach(pool::join);
    if (pool.crash instanceof Error error) {
      throw error;
    } else if (pool.crash instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    try {
      for (int index = take(); index >= 0; index = take()) {
        if (!job.test(index)) {
          stopAfter(index);
        }
      }
    } catch (CancellationException e) {
      // The caller sees that this run has no result.
    } catch (RuntimeException | Error e) {
      crash = e;
      stopAfter(-1);
    }
  }

  private synchronized int take() {
    int index = stopped || !waiting.hasNext() ? -1 : waiting.next();
    busy.put(Thread.currentThread(), index);
    return index;
  }

  private synchronized void stopAfter(int last) {
    stopped = true;
    busy.forEach(
        (thread, index) -> {
          if (index > last) {
            thread.interrupt();
          }
        });
  }

  private void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      stopAfter(-1);
      join(thread);
      Thread.currentThread().interrupt();
    }
  }
}
