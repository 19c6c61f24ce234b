package dev.falderal.store;

import dev.falderal.model.Fingerprint;
import dev.falderal.model.TestId;
import dev.falderal.model.Verdict;
import dev.falderal.text.Lists;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Utf8;
import java.io.ByteArrayOutputStream;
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
import java.util.HexFormat;
import java.util.List;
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
  private static final int FORMAT = 0xfa1de003;

  private static final int BYTES_PER_RUN = 3 * Long.BYTES + Integer.BYTES + 1;
  private static final List<Verdict> VERDICTS = List.of(Verdict.values());

  /** Stands for the failures that a damaged file has lost. No test or document has such a name. */
  private static final TestId LOST = new TestId("0", "\0", 1);

  /**
   * A run's verdict, and two hashes of the failure that a second try confirmed, or else zeros.
   *
   * @param confirmed covers the command, the test and all that came of it
   * @param outcome covers only how the command ended and what it wrote
   */
  record Entry(Verdict verdict, long confirmed, long outcome) {
    Entry(Verdict verdict) {
      this(verdict, 0, 0);
    }
  }

  private final File file;
  private final byte @Nullable [] bytes;
  private final Map<TestId, Entry> entries;
  private boolean isWhole;

  MemoryFile(File file) {
    this.file = file;
    this.bytes = bytesOf(file);
    this.entries = new HashMap<>(bytes == null ? 0 : 2 * bytes.length / BYTES_PER_RUN);
    if (bytes != null && !decode(bytes)) {
      entries.put(LOST, new Entry(Verdict.ERROR));
    }
  }

  @Nullable Entry get(TestId id) {
    return entries.get(id);
  }

  /** Says whether that changed anything. */
  boolean put(TestId id, Entry entry) {
    Entry old = entries.put(id, entry);
    return old == null || old.verdict != entry.verdict || old.confirmed != entry.confirmed;
  }

  Set<TestId> failures() {
    var failing = Lists.filter(entries.entrySet(), it -> it.getValue().verdict.isFailure());
    return Lists.distinct(failing, Map.Entry::getKey);
  }

  /** Whether some round has run all the tests, so that a test with no entry is new. */
  boolean isWhole() {
    return isWhole;
  }

  /** Forgets the tests that a whole round no longer had. Says whether that changed anything. */
  boolean markWhole(Predicate<TestId> isGone) {
    boolean hasChanged = entries.keySet().removeIf(isGone) || !isWhole;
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

  /** After the format come the entries of each document, and at the end a checksum. */
  private boolean decode(byte[] all) {
    ByteBuffer in = ByteBuffer.wrap(all);
    int end = all.length - Long.BYTES;
    if (end <= Integer.BYTES || in.getLong(end) != checksum(all, end) || in.getInt() != FORMAT) {
      return false;
    }
    isWhole = in.get() != 0;
    while (in.position() < end) {
      byte[] name = new byte[in.getInt()];
      in.get(name);
      String document = Utf8.decode(name);
      for (int left = in.getInt(); left > 0; left--) {
        TestId id = new TestId(new Fingerprint(in.getLong()).toString(), document, in.getInt());
        entries.put(id, new Entry(VERDICTS.get(in.get()), in.getLong(), in.getLong()));
      }
    }
    return true;
  }

  /** Replaces the file all at once, so that another round never reads half of it. */
  void write() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.write(
        ByteBuffer.allocate(Integer.BYTES + 1)
            .putInt(FORMAT)
            .put((byte) (isWhole ? 1 : 0))
            .array());
    for (var document :
        Lists.group(List.copyOf(entries.entrySet()), it -> it.getKey().document()).entrySet()) {
      all.write(encode(Utf8.encode(document.getKey()), document.getValue()));
    }
    all.write(
        ByteBuffer.allocate(Long.BYTES).putLong(checksum(all.toByteArray(), all.size())).array());
    Path draft = file.toPath().resolveSibling(TempFileNames.fresh("draft"));
    try {
      Files.write(draft, all.toByteArray());
      Files.move(draft, file.toPath(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] encode(byte[] document, List<Map.Entry<TestId, Entry>> runs) {
    ByteBuffer out =
        ByteBuffer.allocate(2 * Integer.BYTES + document.length + runs.size() * BYTES_PER_RUN);
    out.putInt(document.length).put(document).putInt(runs.size());
    for (Map.Entry<TestId, Entry> run : runs) {
      out.putLong(HexFormat.fromHexDigitsToLong(run.getKey().digest()))
          .putInt(run.getKey().occurrence());
      Entry entry = run.getValue();
      out.put((byte) VERDICTS.indexOf(entry.verdict))
          .putLong(entry.confirmed)
          .putLong(entry.outcome);
    }
    return out.array();
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
