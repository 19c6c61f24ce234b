package dev.falderal.javaserver;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.Pipe;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.stream.Stream;

/**
 * Gives one test new pipes on descriptors 0 to 2, as a command has. So what the program does
 * through {@link FileDescriptor}, {@code /dev/stdout} or a child process counts too.
 */
final class StandardStreams implements AutoCloseable {
  private static final int MAX_OUTPUT = 64 << 20;
  private static final int MAX_WRITE = 1 << 16;
  private static final int VERSION = Runtime.version().feature();

  /** This class has the JDK's only call of dup2. */
  private static final String DISPATCHER = "sun.nio.ch.DatagramDispatcher";

  private static final Object DUPLICATOR =
      JdkInternals.create(JdkInternals.constructor(DISPATCHER));
  private static final Method DUPLICATE =
      JdkInternals.method(DISPATCHER, "dup", FileDescriptor.class, FileDescriptor.class);
  private static final Method DESCRIPTOR_OF = JdkInternals.method("sun.nio.ch.SelChImpl", "getFD");

  /** The size of its buffer, which depends on the JDK, decides what unflushed output is lost. */
  private static final Method NEW_PRINT_STREAM =
      Stream.of(System.class.getDeclaredMethods())
          .filter(it -> it.getName().equals("newPrintStream"))
          .map(it -> JdkInternals.method("java.lang.System", it.getName(), it.getParameterTypes()))
          .findAny()
          .orElseThrow();

  /** No pipe holds more by default, so one read gets all that was written before it. */
  private static final ByteBuffer CHUNK = ByteBuffer.allocate(1 << 20);

  private final Selector selector = Selector.open();
  private final ByteBuffer unsent;
  private final Pipe.SinkChannel input;
  private final Capture output;
  private final Capture error;
  private volatile boolean stopped;

  /** The output and the error begin with the given bytes. */
  StandardStreams(byte[] stdin, byte[] firstOutput, byte[] firstError) throws IOException {
    Pipe pipe = Pipe.open();
    move(pipe.source(), FileDescriptor.in);
    input = pipe.sink();
    input.configureBlocking(false);
    unsent = ByteBuffer.wrap(stdin);
    feed();
    if (input.isOpen()) {
      input.register(selector, SelectionKey.OP_WRITE);
    }
    output = new Capture(FileDescriptor.out, firstOutput);
    error = new Capture(FileDescriptor.err, firstError);

    // A closed descriptor cannot be used again, so these streams leave theirs open.
    System.setIn(
        new BufferedInputStream(
            new FileInputStream(FileDescriptor.in) {
              @Override
              public void close() {}
            }));
    System.setOut(printStream(FileDescriptor.out, "stdout.encoding"));
    System.setErr(printStream(FileDescriptor.err, "stderr.encoding"));
  }

  private static void move(Channel end, FileDescriptor target) throws IOException {
    try (end) {
      JdkInternals.call(DUPLICATE, DUPLICATOR, JdkInternals.call(DESCRIPTOR_OF, end), target);
    }
  }

  private static PrintStream printStream(FileDescriptor descriptor, String encodingProperty) {
    OutputStream out =
        new FileOutputStream(descriptor) {
          @Override
          public void close() {}
        };
    String encoding =
        System.getProperty(VERSION > 18 ? encodingProperty : "sun." + encodingProperty);
    return (PrintStream) JdkInternals.call(NEW_PRINT_STREAM, null, out, encoding);
  }

  /** Whether no program has closed the descriptors themselves. */
  static boolean areOpen() {
    return FileDescriptor.in.valid() && FileDescriptor.out.valid() && FileDescriptor.err.valid();
  }

  /** Feeds and reads the pipes until {@link #stop} is called, whoever else still holds them. */
  void transferUntilStopped() throws IOException {
    boolean isLastTransfer = false;
    while (!isLastTransfer) {
      selector.select(key -> {});
      isLastTransfer = stopped;
      feed();
      output.read();
      error.read();
    }
  }

  void stop() {
    stopped = true;
    selector.wakeup();
  }

  private void feed() throws IOException {
    if (!input.isOpen()) {
      return;
    }
    try {
      int count = input.write(unsent.slice().limit(Math.min(unsent.remaining(), MAX_WRITE)));
      unsent.position(unsent.position() + count);
    } catch (IOException closedByProgram) {
      unsent.position(unsent.limit());
    }
    if (!unsent.hasRemaining()) {
      input.close();
    }
  }

  byte[] output() {
    return output.bytes.toByteArray();
  }

  byte[] error() {
    return error.bytes.toByteArray();
  }

  @Override
  public void close() throws IOException {
    selector.close();
    input.close();
    output.source.close();
    error.source.close();
  }

  /** What has been written to one descriptor. */
  private final class Capture {
    private final Pipe.SourceChannel source;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Capture(FileDescriptor descriptor, byte[] first) throws IOException {
      Pipe pipe = Pipe.open();
      move(pipe.sink(), descriptor);
      source = pipe.source();
      source.configureBlocking(false);
      source.register(selector, SelectionKey.OP_READ);
      bytes.writeBytes(first);
    }

    void read() throws IOException {
      int count = source.isOpen() ? source.read(CHUNK.clear()) : 0;
      if (count < 0) {
        source.close();
        return;
      }
      bytes.write(CHUNK.array(), 0, count);
      if (bytes.size() > MAX_OUTPUT) {
        throw new IOException("the program wrote more than 64 MiB");
      }
    }
  }
}
