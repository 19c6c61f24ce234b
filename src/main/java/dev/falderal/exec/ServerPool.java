package dev.falderal.exec;

import dev.falderal.model.BaseFolder;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.shell.CommandVariable;
import java.io.IOException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The running servers of one command: one for each concurrent request. */
final class ServerPool implements AutoCloseable {
  private static final int FAILED_STARTS_BEFORE_PROBE = 3;
  private static final long MARGIN = Duration.ofMillis(200).toNanos();
  private static final long MAX_PROBE = Duration.ofSeconds(5).toNanos();

  private final Location location;
  private final String command;
  private final BaseFolder folder;
  private final boolean changesFolder;
  private final ProcessLauncher launcher;
  private final ProcessWaiter waiter;
  private final Consumer<Diagnostic> diagnostics;
  private final Queue<ServerProcess> idle = new ConcurrentLinkedQueue<>();
  private final AtomicInteger failedStarts = new AtomicInteger();
  private final AtomicInteger started = new AtomicInteger();
  private final AtomicInteger killed = new AtomicInteger();
  private final AtomicBoolean probeFailed = new AtomicBoolean();
  private final AtomicBoolean givenUp = new AtomicBoolean();

  ServerPool(
      Location location,
      String command,
      BaseFolder folder,
      ProcessLauncher launcher,
      ProcessWaiter waiter,
      Consumer<Diagnostic> diagnostics) {
    this.location = location;
    this.folder = folder;
    CommandTemplate template = CommandTemplate.parse(command);
    // The server fills in the variables, so they are quoted to reach it as written.
    this.command = template.expand(CommandVariable::spelling);
    this.changesFolder = template.changesFolder();
    this.launcher = launcher;
    this.waiter = waiter;
    this.diagnostics = diagnostics;
  }

  Outcome run(RunRequest request) {
    if (!probeFailed.get()) {
      return serve(request);
    }
    // Only a probe that runs alone shows that the server is broken, so the jobs now take turns.
    synchronized (this) {
      return serve(request);
    }
  }

  private Outcome serve(RunRequest request) {
    if (givenUp.get()) {
      return Outcome.aborted("not run: the server was given up, as it keeps failing at start");
    }
    try {
      long start = System.nanoTime();
      ServerProcess server = take();
      Outcome outcome = ask(server, request);
      if (server.hasAnswered() && server.exitedWithoutReply()) {
        // The server may have been exiting before this request came, so the test gets a new one.
        server = start();
        outcome = ask(server, request);
      }
      if (server.hasAnswered()) {
        forgetFailedStarts();
      } else if (outcome.kind() == Outcome.Kind.ABORTED
          && failedStarts.incrementAndGet() >= FAILED_STARTS_BEFORE_PROBE) {
        probe(System.nanoTime() - start, outcome);
      }
      return outcome;
    } catch (IOException e) {
      return CommandRunner.couldNotRun(e);
    }
  }

  private Outcome ask(ServerProcess server, RunRequest request) throws IOException {
    boolean reusable = false;
    try {
      Outcome outcome = server.ask(request, changesFolder);
      reusable = outcome.isFinished();
      return outcome;
    } finally {
      if (reusable) {
        idle.add(server);
      } else {
        kill(server);
      }
    }
  }

  private ServerProcess take() throws IOException {
    ServerProcess server = idle.poll();
    if (server == null) {
      return start();
    } else if (server.isWaitingAfter(0)) {
      return server;
    }
    if (server.hasUnreadOutput()) {
      diagnostics.accept(
          Diagnostic.warning(
              location,
              "between two requests this server wrote to standard output, so it was restarted; make it write one line for each request"));
    }
    kill(server);
    return start();
  }

  /** It is always marked, since a later request may have a timeout. */
  private ServerProcess start() throws IOException {
    started.incrementAndGet();
    return new ServerProcess(launcher.startShell(command, folder, true), waiter);
  }

  private void kill(ServerProcess server) {
    server.kill();
    killed.incrementAndGet();
  }

  /** Starts a server with no request, to tell a broken server from tests that crash it. */
  private void probe(long nanosToFail, Outcome failure) throws IOException {
    int killedBefore = killed.get();
    ServerProcess server = start();
    if (server.isWaitingAfter(Math.min(MAX_PROBE, 2 * nanosToFail + MARGIN))) {
      forgetFailedStarts();
      idle.add(server);
      return;
    }
    kill(server);
    probeFailed.set(true);
    // It may have failed only because another server held a lock or a port. There was no other if
    // every server but this one had been killed before it started.
    boolean ranAlone = started.get() == killedBefore + 1;
    if (ranAlone && !givenUp.getAndSet(true)) {
      String message =
          "this server keeps failing at start, so it was given up and its remaining tests fail";
      diagnostics.accept(
          Diagnostic.error(location, message).withNotes(failure.describeUnfinished()));
    }
  }

  private void forgetFailedStarts() {
    failedStarts.set(0);
    probeFailed.set(false);
  }

  /** If jobs have left several servers, ends them all, so that the next request has only one. */
  void stopIfSeveral() {
    if (idle.size() > 1) {
      close();
    }
  }

  @Override
  public void close() {
    idle.forEach(ServerProcess::closeInput);
    idle.forEach(ServerProcess::awaitExit);
    killed.addAndGet(idle.size());
    idle.clear();
  }
}
