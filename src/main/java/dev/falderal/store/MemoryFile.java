package dev.falderal.store;

import dev.falderal.model.TestId;
import dev.falderal.model.Verdict;
import dev.falderal.store.MemoryTable.Entry;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The last results of one implementation. It is a cache, so it is made for speed, and another
 * release need not read it.
 */
final class MemoryFile {
  /** Must change with the layout, and with the order of the verdicts. */
  private static final int FORMAT = 0xfa1de005;

  /** Stands for the failures that a damaged file has lost. No test or document has such a name. */
  private static final TestId LOST = new TestId("0", "\0", 1);

  private final File file;
  private final byte @Nullable [] bytes;
  private final Map<String, MemoryTable> tables = new HashMap<>();
  private boolean isWhole;

  MemoryFile(File file) {
    this.file = file;
    this.bytes = bytesOf(file);
    if (bytes != null && !decode(bytes)) {
      put(LOST, new Entry(Verdict.ERROR));
    }
  }

  @Nullable Entry get(TestId id) {
    MemoryTable table = tables.get(id.document());
    return table == null ? null : table.get(id);
  }

  /** Says whether that changed anything. */
  boolean put(TestId id, Entry entry) {
    return tables
        .computeIfAbsent(id.document(), it -> new MemoryTable(it, new byte[0]))
        .put(id, entry);
  }

  Set<TestId> failures() {
    Set<TestId> failures = new HashSet<>();
    tables.values().forEach(it -> failures.addAll(it.failures()));
    return failures;
  }

  /** Whether some round has run all the tests, so that a test with no entry is new. */
  boolean isWhole() {
    return isWhole;
  }

  /** Forgets the tests that a whole round no longer had. Says whether that changed anything. */
  boolean markWhole(Predicate<TestId> isGone) {
    boolean hasChanged = !isWhole;
    for (MemoryTable table : tables.values()) {
      hasChanged |= table.removeIf(isGone);
    }
    tables.values().removeIf(MemoryTable::isEmpty);
    isWhole = true;
    return hasChanged;
  }

  /** Whether another round has written the file since it was read. */
  boolean isOutOfDate() {
    return !Arrays.equals(bytes, bytesOf(file));
  }

  /** Null if there is no file, and empty if it cannot be read. */
  private static byte @Nullable [] bytesOf(File file) {
    if (!file.isFile()) {
      return file.exists() ? new byte[0] : null;
    }
    try (InputStream in = new FileInputStream(file)) {
      return in.readAllBytes();
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  /** After the format come the name and the table of each document, and at the end a checksum. */
  private boolean decode(byte[] all) {
    ByteBuffer in = ByteBuffer.wrap(all);
    int end = all.length - Long.BYTES;
    if (end <= Integer.BYTES || in.getLong(end) != checksum(all, end) || in.getInt() != FORMAT) {
      return false;
    }
    isWhole = in.get() != 0;
    while (in.position() < end) {
      String document = Utf8.decode(readPart(in));
      tables.put(document, new MemoryTable(document, readPart(in)));
    }
    return true;
  }

  /** Replaces the file all at once, so that another round never reads half of it. */
  void write() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(all);
    out.writeInt(FORMAT);
    out.writeBoolean(isWhole);
    for (Map.Entry<String, MemoryTable> table : tables.entrySet()) {
      writePart(Utf8.encode(table.getKey()), out);
      writePart(table.getValue().toBytes(), out);
    }
    out.writeLong(checksum(all.toByteArray(), all.size()));
    Path draft = file.toPath().resolveSibling(TempFileNames.fresh("draft"));
    try {
      Files.write(draft, all.toByteArray());
      Files.move(draft, file.toPath(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] readPart(ByteBuffer in) {
    byte[] part = new byte[in.getInt()];
    in.get(part);
    return part;
  }

  private static void writePart(byte[] part, DataOutputStream out) throws IOException {
    out.writeInt(part.length);
    out.write(part);
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
