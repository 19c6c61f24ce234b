package dev.falderal.store;

import dev.falderal.model.Verdict;
import dev.falderal.text.TempFileNames;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The last results of one implementation. It is a cache, so it is made for speed, and another
 * release need not read it.
 */
final class MemoryFile {
  /** Must change with the layout, and with the order of the verdicts. */
  private static final int FORMAT = 0xfa1de001;

  private static final int HEADER_BYTES = Integer.BYTES + 1;
  private static final int ENTRY_BYTES = 2 * Long.BYTES + 1;
  private static final List<Verdict> VERDICTS = List.of(Verdict.values());

  /** A run's verdict, and a hash of the failure that a second try confirmed, or else 0. */
  record Entry(Verdict verdict, long confirmed) {}

  /** By a hash of the test's id. */
  final Map<Long, Entry> entries = new HashMap<>();

  /** Whether some round has had all the tests, so that one with no entry is new. */
  boolean isWhole;

  static MemoryFile read(File file) {
    MemoryFile memory = new MemoryFile();
    if (file.exists() && !(file.isFile() && memory.decode(bytesOf(file)))) {
      // What was lost counts as a failure whose test is gone, until a whole round replaces it.
      memory.entries.put(0L, new Entry(Verdict.ERROR, 0));
    }
    return memory;
  }

  private static byte[] bytesOf(File file) {
    try (InputStream in = new FileInputStream(file)) {
      return in.readAllBytes();
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  private boolean decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - Long.BYTES;
    if (end < HEADER_BYTES || in.getLong(end) != checksum(bytes, end) || in.getInt() != FORMAT) {
      return false;
    }
    isWhole = in.get() != 0;
    while (in.position() < end) {
      entries.put(in.getLong(), new Entry(VERDICTS.get(in.get()), in.getLong()));
    }
    return true;
  }

  /** Replaces the file all at once, so that another round never reads half of it. */
  void write(File file) throws IOException {
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + entries.size() * ENTRY_BYTES + Long.BYTES);
    out.putInt(FORMAT).put((byte) (isWhole ? 1 : 0));
    for (Map.Entry<Long, Entry> run : entries.entrySet()) {
      Entry entry = run.getValue();
      out.putLong(run.getKey())
          .put((byte) VERDICTS.indexOf(entry.verdict))
          .putLong(entry.confirmed);
    }
    out.putLong(checksum(out.array(), out.position()));
    Path draft = file.toPath().resolveSibling(TempFileNames.fresh("draft"));
    try {
      Files.write(draft, out.array());
      Files.move(draft, file.toPath(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
