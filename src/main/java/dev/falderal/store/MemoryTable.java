package dev.falderal.store;

import dev.falderal.model.Fingerprint;
import dev.falderal.model.TestId;
import dev.falderal.model.Verdict;
import dev.falderal.text.Lists;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The last results of one document's tests. They stay as sorted rows of bytes, so that a round of
 * one test need not decode 100,000 others.
 */
final class MemoryTable {
  private static final int KEY_BYTES = Long.BYTES + Integer.BYTES;
  private static final int ROW_BYTES = KEY_BYTES + 1 + Long.BYTES;
  private static final List<Verdict> VERDICTS = List.of(Verdict.values());

  /** A run's verdict, and a hash of the failure that a second try confirmed, or else 0. */
  record Entry(Verdict verdict, long confirmed) {
    Entry(Verdict verdict) {
      this(verdict, 0);
    }
  }

  private final String document;
  private final List<byte[]> rows = new ArrayList<>();

  MemoryTable(String document, byte[] bytes) {
    this.document = document;
    for (int start = 0; start < bytes.length; start += ROW_BYTES) {
      rows.add(Arrays.copyOfRange(bytes, start, start + ROW_BYTES));
    }
  }

  @Nullable Entry get(TestId id) {
    int index = indexOf(key(id).array());
    return index < 0 ? null : entry(rows.get(index));
  }

  /** Says whether that changed anything. */
  boolean put(TestId id, Entry entry) {
    byte verdict = (byte) VERDICTS.indexOf(entry.verdict);
    byte[] row = key(id).put(verdict).putLong(entry.confirmed).array();
    int index = indexOf(row);
    if (index < 0) {
      rows.add(-index - 1, row);
      return true;
    }
    return !Arrays.equals(rows.set(index, row), row);
  }

  List<TestId> failures() {
    return Lists.map(Lists.filter(rows, it -> entry(it).verdict.isFailure()), this::id);
  }

  boolean removeIf(Predicate<TestId> isGone) {
    return rows.removeIf(it -> isGone.test(id(it)));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(rows.size() * ROW_BYTES);
    rows.forEach(bytes::put);
    return bytes.array();
  }

  private int indexOf(byte[] row) {
    return Collections.binarySearch(
        rows, row, (one, other) -> Arrays.compare(one, 0, KEY_BYTES, other, 0, KEY_BYTES));
  }

  /** A row that is filled as far as its key. */
  private static ByteBuffer key(TestId id) {
    return ByteBuffer.allocate(ROW_BYTES)
        .putLong(HexFormat.fromHexDigitsToLong(id.digest()))
        .putInt(id.occurrence());
  }

  private TestId id(byte[] row) {
    ByteBuffer in = ByteBuffer.wrap(row);
    return new TestId(new Fingerprint(in.getLong()).toString(), document, in.getInt());
  }

  private static Entry entry(byte[] row) {
    ByteBuffer in = ByteBuffer.wrap(row).position(KEY_BYTES);
    return new Entry(VERDICTS.get(in.get()), in.getLong());
  }
}
