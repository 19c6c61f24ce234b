package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.DaemonThreads;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.launcher.CommandLauncher;
import org.apache.commons.exec.launcher.CommandLauncherFactory;
import org.jspecify.annotations.Nullable;

/**
 * Starts processes in the caller's folder and environment.
 *
 * <p>It uses the launcher of commons-exec and not its executor, which ends by closing standard
 * input and so waits for as long as a background process leaves that input unread.
 */
final class ProcessLauncher implements AutoCloseable {
  /**
   * Set by {@code bin/falderal} when it gave the JVM a UTF-8 locale of its own: empty if the caller
   * had no {@code LC_ALL}, or else {@code =} and its value.
   */
  private static final String CALLERS_LOCALE = "falderal.callersLocale";

  /** A command of this many characters fits in one argument, however it is quoted. */
  private static final int SURELY_FITS = 16 << 10;

  private final CommandLauncher launcher = CommandLauncherFactory.createVMLauncher();
  private final @Nullable Map<String, String> environment;
  private final List<String> prefix;
  private @Nullable ExecutorService writers;

  ProcessLauncher() {
    String locale = System.getProperty(CALLERS_LOCALE);
    if (locale == null) {
      environment = null;
      prefix = List.of();
    } else if (System.getenv().toString().indexOf('\uFFFD') >= 0) {
      // A copy of the environment would lose the bytes that are not UTF-8.
      environment = null;
      prefix =
          locale.isEmpty()
              ? List.of("/usr/bin/env", "-u", "LC_ALL")
              : List.of("/usr/bin/env", "LC_ALL" + locale);
    } else {
      environment = new HashMap<>(System.getenv());
      environment.compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale.substring(1));
      prefix = List.of();
    }
  }

  /**
   * Starts {@code /bin/sh -c command}.
   *
   * @param ownSession whether to give it a session, by which all its orphans can be found later
   */
  ChildProcess startShell(String command, boolean ownSession) throws IOException {
    List<String> words = new ArrayList<>();
    if (ownSession) {
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> new File(path).canExecute())
          .findFirst()
          .ifPresent(words::add);
    }
    words.addAll(prefix);
    words.addAll(List.of("/bin/sh", "-c", canPass(command) ? command : inAscii(command)));
    return start(words);
  }

  /** Starts a program with no shell. If that will not do, the shell is the one to say why. */
  @Nullable ChildProcess tryToStart(List<String> words) {
    String all = String.join(" ", words);
    try {
      return prefix.isEmpty() && all.length() < SURELY_FITS && canPass(all) ? start(words) : null;
    } catch (IOException e) {
      return null;
    }
  }

  private ChildProcess start(List<String> words) throws IOException {
    return new ChildProcess(launcher.exec(new Verbatim(words), environment), this::writers);
  }

  /** A JVM in another locale would turn the other characters into question marks. */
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

  /** A command line whose words are not trimmed, quoted or expanded. */
  private static final class Verbatim extends CommandLine {
    private final List<String> words;

    Verbatim(List<String> words) {
      super(words.get(0));
      this.words = words;
    }

    @Override
    public String[] toStrings() {
      return words.toArray(new String[0]);
    }
  }
}
