package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.CallersFolder;
import dev.falderal.io.IoErrors;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;

/** The standard streams, in UTF-8 whatever the locale. */
final class Console {
  /** Something that writes to standard output. */
  interface Printer {
    void print(Writer out) throws IOException;
  }

  private final CallersFolder caller = CallersFolder.detect();
  private final InputStream in;
  private final OutputStream bytes;
  private final Writer out;
  private final PrintStream err;
  private boolean showsStatus;
  private boolean outputClosed;
  private boolean outputLost;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.bytes = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Where the paths that it shows start from. */
  CallersFolder caller() {
    return caller;
  }

  InputStream in() {
    return in;
  }

  synchronized void print(Printer printer) {
    if (outputClosed) {
      return;
    }
    showStatus("");
    try {
      printer.print(out);
      out.flush();
    } catch (IOException e) {
      outputClosed = true;
      // A reader such as `head` may stop reading early, which is no error. A full disk is.
      if (!IoErrors.of(e).contains("Broken pipe")) {
        outputLost = true;
        printError("falderal: error: cannot write to standard output: " + IoErrors.of(e));
      }
    }
  }

  /** Writes bytes that need not be UTF-8. */
  void printBytes(byte[] text) {
    print(flushed -> bytes.write(text));
  }

  synchronized void printOnStderr(Printer printer) throws IOException {
    showStatus("");
    Writer writer = new BufferedWriter(new OutputStreamWriter(err, UTF_8));
    printer.print(writer);
    writer.flush();
  }

  /** Writes a line to standard error. */
  synchronized void printError(String line) {
    showStatus("");
    err.print(line + "\n");
  }

  /** Replaces the status line on the terminal's stderr. Any other output erases it. */
  synchronized void showStatus(String line) {
    if (showsStatus || !line.isEmpty()) {
      // Line wrapping is turned off, because a wrapped line could not be erased.
      err.print("\r\033[K\033[?7l" + line + "\033[?7h");
    }
    showsStatus = !line.isEmpty();
  }

  synchronized boolean isOutputClosed() {
    return outputClosed;
  }

  synchronized boolean isOutputLost() {
    return outputLost;
  }
}
