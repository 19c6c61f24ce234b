package dev.falderal.javaserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.Json;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Answers requests until there are no more, or until a test leaves this JVM unfit for another. */
final class Server {
  private final Program program;
  private final List<String> templates;
  private final Path folder;
  private final ClassLoaders loaders = new ClassLoaders();
  private final JvmState state = new JvmState();

  // What the JVM wrote as it started, such as a warning about an option, belongs to every test.
  private final byte[] startUpOutput;
  private final byte[] startUpError;

  Server(Program program, List<String> templates, Path folder) throws IOException {
    this.program = program;
    this.templates = templates;
    this.folder = folder;
    startUpOutput = Files.readAllBytes(folder.resolve("stdout"));
    startUpError = Files.readAllBytes(folder.resolve("stderr"));
    // This tells the script that the server has started, and leaves it only errors to print.
    Files.delete(folder.resolve("stdout"));
    Files.write(folder.resolve("stderr"), new byte[0]);
  }

  void serve() throws IOException, InterruptedException {
    // The script has moved the protocol to these descriptors, out of the program's way.
    try (BufferedReader requests =
            new BufferedReader(new InputStreamReader(new FileInputStream("/dev/fd/3"), UTF_8));
        OutputStream replies = new FileOutputStream("/dev/fd/4", true)) {
      for (String line = requests.readLine();
          line != null;
          line = state.isReusable() ? requests.readLine() : null) {
        Json json = Json.parse(line.getBytes(UTF_8));
        try (Request request = new Request(json, templates, folder)) {
          replies.write((answer(request) + "\n").getBytes(UTF_8));
        }
      }
    }
  }

  private String answer(Request request) throws IOException, InterruptedException {
    try (StandardStreams streams =
        new StandardStreams(request.stdin(), startUpOutput, startUpError)) {
      ProgramRun run = new ProgramRun(streams);
      int status = run.run(program, loaders.installNew(), request.arguments());
      state.restore(run.exitedThreads());
      return request.reply(status, streams.output(), streams.error());
    }
  }
}
