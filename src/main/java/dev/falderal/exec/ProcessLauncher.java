package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.DaemonThreads;
import dev.falderal.model.TempFileNames;
import dev.falderal.model.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Starts processes in the caller's folder and environment. */
final class ProcessLauncher implements AutoCloseable {
  /**
   * Set if the launcher replaced {@code LC_ALL}: {@code =} and the old value, or empty if unset.
   */
  private static final String CALLERS_LOCALE = "falderal.callersLocale";

  /** A command of this many characters fits in one argument, however it is quoted. */
  private static final int SURELY_FITS = 16 << 10;

  private final Queue<byte[]> spareBlocks = new ConcurrentLinkedQueue<>();
  private @Nullable ExecutorService writers;

  /** Starts {@code /bin/sh -c command}. A marked process's orphans can be found later. */
  ChildProcess startShell(String command, boolean marked) throws IOException {
    return start(List.of("/bin/sh", "-c", canPass(command) ? command : inAscii(command)), marked);
  }

  /** Starts a program with no shell. Returns null on failure, so that the shell reports it. */
  @Nullable ChildProcess tryToStart(List<String> words, boolean marked) {
    String all = String.join(" ", words);
    try {
      return all.length() < SURELY_FITS && canPass(all) ? start(words, marked) : null;
    } catch (IOException e) {
      return null;
    }
  }

  private ChildProcess start(List<String> words, boolean marked) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words);
    String locale = System.getProperty(CALLERS_LOCALE);
    if (locale != null) {
      builder
          .environment()
          .compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale.substring(1));
    }
    String mark = marked ? TempFileNames.fresh("run") : null;
    if (mark != null) {
      // An outer falderal's mark is kept, so that it can still find this process.
      builder
          .environment()
          .merge(ProcessTree.MARK_VARIABLE, mark, (outer, own) -> outer + " " + own);
    }
    return new ChildProcess(builder.start(), mark, this::writers, spareBlocks);
  }

  /** Outside a UTF-8 locale, the JVM turns non-ASCII arguments into question marks. */
  private static boolean canPass(String text) {
    return (Utf8.isValid(text)
            && Charset.defaultCharset().equals(UTF_8)
            && "UTF-8".equals(System.getProperty("sun.jnu.encoding")))
        || US_ASCII.newEncoder().canEncode(text);
  }

  private static String inAscii(String command) {
    StringBuilder octal = new StringBuilder();
    for (byte b : Utf8.encode(command)) {
      octal.append(
          Character.isLetter(b) ? Character.toString(b) : String.format("\\%03o", b & 0xff));
    }
    return "eval \"$(printf '" + octal + "')\"";
  }

  private synchronized ExecutorService writers() {
    if (writers == null) {
      writers = Executors.newCachedThreadPool(task -> DaemonThreads.thread("falderal-input", task));
    }
    return writers;
  }

  @Override
  public synchronized void close() {
    if (writers != null) {
      writers.shutdown();
    }
  }
}
