package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.DaemonThreads;
import dev.falderal.model.BaseFolder;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.ProcessDestroyer;
import org.apache.commons.exec.launcher.CommandLauncher;
import org.apache.commons.exec.launcher.CommandLauncherFactory;
import org.jspecify.annotations.Nullable;

/** Starts processes in the caller's environment. */
final class ProcessLauncher implements AutoCloseable {

  /** A command of this many characters fits in one argument, however it is quoted. */
  private static final int SURELY_FITS = 16 << 10;

  private final CommandLauncher launcher = CommandLauncherFactory.createVMLauncher();
  private final ChildEnvironment environment = new ChildEnvironment();
  private final Cancellation cancellation;
  private final SignalProbe probe;
  private final ShutdownDestroyer destroyer;
  private final Queue<byte[]> spareBlocks = new ConcurrentLinkedQueue<>();
  private @Nullable ExecutorService writers;

  ProcessLauncher(Cancellation cancellation, SignalProbe probe) {
    this.probe = probe;
    this.cancellation = cancellation;
    this.destroyer = new ShutdownDestroyer(cancellation);
  }

  static CommandLine shell(String command) {
    return new LiteralCommandLine(
        List.of("/bin/sh", "-c", canPass(command) ? command : inAscii(command)));
  }

  /** Starts {@code /bin/sh -c command}. A marked process's orphans can be found later. */
  ChildProcess startShell(String command, BaseFolder folder, boolean marked) throws IOException {
    return start(shell(command), folder, marked);
  }

  /** Starts a program with no shell. Returns null on failure, so that the shell reports it. */
  @Nullable ChildProcess tryToStart(List<String> words, BaseFolder folder, boolean marked) {
    String all = String.join(" ", words);
    try {
      return all.length() < SURELY_FITS && canPass(all)
          ? start(new LiteralCommandLine(words), folder, marked)
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  private ChildProcess start(CommandLine command, BaseFolder folder, boolean marked)
      throws IOException {
    ChildProcess child = launch(command, folder, marked);
    destroyer.add(child);
    return child;
  }

  /** Starts a process, which the caller must add to the {@link #destroyer}. */
  ChildProcess launch(CommandLine command, BaseFolder folder, boolean marked) throws IOException {
    String mark = marked ? TempFileNames.fresh("run") : null;
    probe.start();
    destroyer.beforeStart();
    try {
      cancellation.check();
      return new ChildProcess(environment.exec(launcher, command, folder, mark), mark, this);
    } catch (IOException | RuntimeException e) {
      destroyer.startFailed();
      throw e;
    }
  }

  ProcessDestroyer destroyer() {
    return destroyer;
  }

  Queue<byte[]> spareBlocks() {
    return spareBlocks;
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

  synchronized ExecutorService writers() {
    if (writers == null) {
      writers = Executors.newCachedThreadPool(task -> DaemonThreads.thread("falderal-input", task));
    }
    return writers;
  }

  @Override
  public synchronized void close() {
    destroyer.close();
    if (writers != null) {
      writers.shutdown();
    }
  }
}
