package dev.falderal.javaserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Answers requests until there are no more, or until a test leaves this JVM unfit for another. */
public final class Main {
  private Main() {}

  /**
   * The arguments are the folder of the script's files, and then those of {@link Program#parse}.
   */
  public static void main(String[] arguments) throws InterruptedException {
    PrintStream err = System.err;
    Path folder = Path.of(arguments[0]);
    // The script has moved the protocol to these descriptors, out of the program's way.
    try (BufferedReader requests =
            new BufferedReader(new InputStreamReader(new FileInputStream("/dev/fd/3"), UTF_8));
        OutputStream replies = new FileOutputStream("/dev/fd/4", true)) {
      Program program = Program.parse(List.of(arguments).subList(1, arguments.length));
      JvmState state = new JvmState();
      for (String line = requests.readLine();
          line != null;
          line = state.isReusable() ? requests.readLine() : null) {
        Json json = Json.parse(new ByteArrayInputStream(line.getBytes(UTF_8)));
        try (Request request = new Request(json, program.arguments(), folder)) {
          StandardStreams streams = new StandardStreams(folder, request.stdin());
          state.reset(program);
          ProgramRun run = new ProgramRun(streams);
          int status = run.run(program, request.arguments());
          String reply = request.reply(status, streams.output(), streams.error());
          state.ignore(run.exitedThreads());
          replies.write((reply + "\n").getBytes(UTF_8));
        }
      }
    } catch (IOException e) {
      err.println("fa-java-server: " + IoErrors.of(e));
      Runtime.getRuntime().halt(2);
    }
    Runtime.getRuntime().halt(0);
  }
}
