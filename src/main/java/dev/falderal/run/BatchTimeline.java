package dev.falderal.run;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Records which tasks of a parallel batch were under way together. Threads may share one. */
final class BatchTimeline {
  private record Span(int start, int end) {}

  private final AtomicInteger clock = new AtomicInteger();
  private final Map<Integer, Span> spans = new ConcurrentHashMap<>();

  <T> T record(int index, Supplier<T> task) {
    int start = clock.getAndIncrement();
    T result = task.get();
    spans.put(index, new Span(start, clock.incrementAndGet()));
    return result;
  }

  /** The chosen tasks, and those that were under way at the same time as any of them. */
  BitSet overlapping(IntPredicate isChosen) {
    BitSet times = new BitSet();
    for (Map.Entry<Integer, Span> task : spans.entrySet()) {
      if (isChosen.test(task.getKey())) {
        times.set(task.getValue().start, task.getValue().end);
      }
    }
    BitSet tasks = new BitSet();
    spans.forEach((index, span) -> tasks.set(index, !times.get(span.start, span.end).isEmpty()));
    return tasks;
  }
}
