package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.DaemonThreads;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts processes in the caller's folder and environment. */
final class ProcessLauncher implements AutoCloseable {
  /**
   * Set if the launcher replaced {@code LC_ALL}: {@code =} and the old value, or empty if unset.
   */
  private static final String CALLERS_LOCALE = "falderal.callersLocale";

  /** A command of this many characters fits in one argument, however it is quoted. */
  private static final int SURELY_FITS = 16 << 10;

  private @Nullable ExecutorService writers;

  /** Starts {@code /bin/sh -c command}. A session of its own lets its orphans be found later. */
  ChildProcess startShell(String command, boolean ownSession) throws IOException {
    List<String> words = new ArrayList<>();
    if (ownSession) {
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> new File(path).canExecute())
          .findFirst()
          .ifPresent(words::add);
    }

    words.addAll(List.of("/bin/sh", "-c", canPass(command) ? command : inAscii(command)));
    return start(words);
  }

  /** Starts a program with no shell. Returns null on failure, so that the shell reports it. */
  @Nullable ChildProcess tryToStart(List<String> words) {
    String all = String.join(" ", words);
    try {
      return all.length() < SURELY_FITS && canPass(all) ? start(words) : null;
    } catch (IOException e) {
      return null;
    }
  }

  private ChildProcess start(List<String> words) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words);
    String locale = System.getProperty(CALLERS_LOCALE);
    if (locale != null) {
      builder
          .environment()
          .compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale.substring(1));
    }
    return new ChildProcess(builder.start(), this::writers);
  }

  /** Outside a UTF-8 locale, the JVM turns non-ASCII arguments into question marks. */
  private static boolean canPass(String text) {
    return (Charset.defaultCharset().equals(UTF_8)
            && "UTF-8".equals(System.getProperty("sun.jnu.encoding")))
        || US_ASCII.newEncoder().canEncode(text);
  }

  private static String inAscii(String command) {
    StringBuilder octal = new StringBuilder();
    for (byte b : command.getBytes(UTF_8)) {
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
