package dev.falderal.run;

import dev.falderal.model.HelperCommand;
import dev.falderal.model.Outcome;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what normalisers made of recent texts. The runs of a test are made close together, so
 * its expectation is normalised once for all the implementations. Threads may share one.
 */
final class NormaliserCache {
  private static final long MAX_CHARACTERS = 4 << 20;
  private static final int MIN_ENTRIES = 4;

  /** Stands for the memory that an entry takes besides its texts. */
  private static final int ENTRY_OVERHEAD = 256;

  private record Key(HelperCommand command, String text) {
    long size() {
      return (long) text.length() + ENTRY_OVERHEAD;
    }
  }

  /** In the order of their last use. */
  private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  private long characters;

  Outcome get(HelperCommand command, String text, Supplier<Outcome> normalise) {
    return entry(new Key(command, text)).get(normalise);
  }

  synchronized void clear() {
    entries.clear();
    characters = 0;
  }

  private synchronized Entry entry(Key key) {
    Entry entry = entries.get(key);
    if (entry == null) {
      // The last few stay however large they are, as one of them is the current expectation.
      Iterator<Key> oldest = entries.keySet().iterator();
      while (characters > MAX_CHARACTERS && entries.size() > MIN_ENTRIES) {
        characters -= oldest.next().size();
        oldest.remove();
      }
      entry = new Entry();
      entries.put(key, entry);
      characters += key.size();
    }
    return entry;
  }

  /** A thread that asks while another is normalising the same text waits for that answer. */
  private static final class Entry {
    private @Nullable Outcome success;

    /** A failure is not kept, since it may be a timeout or a crash that will not recur. */
    synchronized Outcome get(Supplier<Outcome> normalise) {
      Outcome outcome = success != null ? success : normalise.get();
      if (outcome.succeeded()) {
        success = outcome;
      }
      return outcome;
    }
  }
}
