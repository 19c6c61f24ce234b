package dev.falderal.javaserver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Gives one test new standard streams. The script has opened descriptors 0 to 2 on three files, so
 * what a program does through {@link FileDescriptor} or a child process counts too.
 */
final class StandardStreams {
  private static final int MAX_OUTPUT = 64 << 20;

  private final Path output;
  private final Path error;

  StandardStreams(Path folder, byte[] stdin) throws IOException {
    output = folder.resolve("stdout");
    error = folder.resolve("stderr");
    Files.write(output, new byte[0]);
    Files.write(error, new byte[0]);
    Files.write(folder.resolve("stdin"), stdin);
    FileInputStream in =
        new FileInputStream(FileDescriptor.in) {
          @Override
          public void close() {}
        };
    in.getChannel().position(0);
    System.setIn(new BufferedInputStream(in));
    System.setOut(printStream(FileDescriptor.out, "stdout.encoding"));
    System.setErr(printStream(FileDescriptor.err, "stderr.encoding"));
  }

  private static PrintStream printStream(FileDescriptor descriptor, String encodingProperty) {
    OutputStream out =
        new FileOutputStream(descriptor) {
          @Override
          public void close() {}
        };
    String encoding =
        System.getProperty(
            Runtime.version().feature() > 18 ? encodingProperty : "sun." + encodingProperty);
    return new PrintStream(
        new BufferedOutputStream(out),
        true,
        encoding == null ? Charset.defaultCharset() : Charset.forName(encoding));
  }

  /** Whether no program has closed the descriptors themselves. */
  static boolean areOpen() {
    return FileDescriptor.in.valid() && FileDescriptor.out.valid() && FileDescriptor.err.valid();
  }

  void checkSize() throws IOException {
    if (Math.max(output.toFile().length(), error.toFile().length()) > MAX_OUTPUT) {
      throw new IOException("the program wrote more than 64 MiB");
    }
  }

  byte[] output() throws IOException {
    return Files.readAllBytes(output);
  }

  byte[] error() throws IOException {
    return Files.readAllBytes(error);
  }
}
