package dev.falderal.exec;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Expectation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Texts;
import dev.falderal.model.Variable;
import java.io.IOException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The servers of one command: as many as there are requests at once. */
final class ServerPool implements AutoCloseable {
  private static final int FALSE_STARTS_BEFORE_DOUBT = 3;
  private static final long MARGIN = Duration.ofMillis(200).toNanos();
  private static final long LONGEST_PROBE = Duration.ofSeconds(5).toNanos();

  private final Definition definition;
  private final String command;
  private final Launcher launcher;
  private final Supervisor supervisor;
  private final Consumer<Diagnostic> notices;
  private final Queue<Server> idle = new ConcurrentLinkedQueue<>();
  private final AtomicInteger falseStarts = new AtomicInteger();
  private final AtomicBoolean givenUp = new AtomicBoolean();

  ServerPool(
      Definition definition,
      Launcher launcher,
      Supervisor supervisor,
      Consumer<Diagnostic> notices) {
    this.definition = definition;
    // Variables reach a server as they are written, for it to fill in.
    this.command = Template.parse(definition.means().command()).expand(Variable::spelling);
    this.launcher = launcher;
    this.supervisor = supervisor;
    this.notices = notices;
  }

  Outcome run(Request request) {
    if (givenUp.get()) {
      return Outcome.aborted("not run: the server was given up, as it keeps failing at start");
    }
    try {
      long start = System.nanoTime();
      Server server = take();
      Outcome outcome = ask(server, request);
      if (server.hasAnswered()) {
        falseStarts.set(0);
      } else if (outcome.kind() == Outcome.Kind.ABORTED
          && falseStarts.incrementAndGet() >= FALSE_STARTS_BEFORE_DOUBT) {
        probe(System.nanoTime() - start, outcome);
      }
      return outcome;
    } catch (IOException e) {
      return Command.couldNotRun(e);
    }
  }

  private Outcome ask(Server server, Request request) throws IOException {
    boolean reusable = false;
    try {
      Outcome outcome = server.ask(request);
      reusable = outcome.isFinished();
      return outcome;
    } finally {
      if (reusable) {
        idle.add(server);
      } else {
        server.kill();
      }
    }
  }

  private Server take() throws IOException {
    Server server = idle.poll();
    if (server == null) {
      return start();
    } else if (server.isWaitingAfter(0)) {
      return server;
    }
    server.kill();
    notices.accept(
        Diagnostic.warning(
            definition.location(),
            "between two requests this server exited or wrote to standard output, so it was restarted; make it write one line for each request"));
    return start();
  }

  /** It always gets a session, since a later request may have a timeout. */
  private Server start() throws IOException {
    return new Server(launcher.startShell(command, true), supervisor);
  }

  /** Several tests in a row may crash a sound server. A broken one fails with no test at all. */
  private void probe(long nanosToFail, Outcome failure) throws IOException {
    Server server = start();
    if (server.isWaitingAfter(Math.min(LONGEST_PROBE, 2 * nanosToFail + MARGIN))) {
      falseStarts.set(0);
      idle.add(server);
      return;
    }
    server.kill();
    if (!givenUp.getAndSet(true)) {
      notices.accept(
          new Diagnostic(
              Diagnostic.Kind.ERROR,
              definition.location(),
              "this server keeps failing at start, so it was given up and its remaining tests fail",
              Texts.lines(failure.describe(Expectation.SUCCESS))));
    }
  }

  @Override
  public void close() {
    idle.forEach(Server::dismiss);
    idle.forEach(Server::awaitExit);
  }
}
