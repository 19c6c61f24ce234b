package dev.falderal.exec;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.Recipe;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Invocation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.model.Timeout;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.text.Lists;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs implementations, from any number of threads, until it is cancelled or closed. */
public final class ImplementationRunner implements AutoCloseable {
  private static final Duration HELPER_TIMEOUT = Duration.ofSeconds(30);

  /** The {@code --max-output} of a test says nothing of how much a build or a listing writes. */
  private static final int HELPER_OUTPUT = 64 << 20;

  private final RunLimits limits;
  private final BaseFolder folder;
  private final Cancellation cancellation;
  private final Consumer<Diagnostic> diagnostics;
  private final ProcessWaiter waiter;
  private final ProcessWaiter helperWaiter;
  private final ProcessLauncher launcher;
  private final SignalProbe probe;
  private final TempDirectory tempDirectory = new TempDirectory();
  private final Map<String, CommandRunner> commands = new ConcurrentHashMap<>();
  private final Map<String, ServerPool> servers = new ConcurrentHashMap<>();
  private final Map<List<String>, ServerPool> normalisers = new ConcurrentHashMap<>();

  public ImplementationRunner(
      RunLimits limits,
      BaseFolder folder,
      Cancellation cancellation,
      Consumer<Diagnostic> diagnostics) {
    this.folder = folder;
    this.limits = limits;
    this.probe = new SignalProbe(cancellation);
    this.launcher = new ProcessLauncher(cancellation, probe);
    this.cancellation = cancellation;
    this.diagnostics = diagnostics;
    this.waiter = new ProcessWaiter(limits, cancellation, probe, diagnostics);
    RunLimits generous =
        new RunLimits(null, Math.max(limits.maxOutput(), HELPER_OUTPUT), limits.slowAfter());
    this.helperWaiter = new ProcessWaiter(generous, cancellation, probe, diagnostics);
  }

  /** Where the implementations start. */
  public BaseFolder folder() {
    return folder;
  }

  public boolean isCancelled() {
    return cancellation.isRequested();
  }

  public Outcome execute(TestRun run) {
    cancellation.check();
    Test test = run.test();
    RunRequest request = RunRequest.of(run, folder, timeout(test.settings().timeout()));
    Definition definition = run.implementation().definition();
    Invocation invocation = definition.invocation();
    String text = CommandTemplate.withDocumentDir(invocation.command(), definition.location());
    if (invocation instanceof Invocation.JavaFunction function) {
      return JavaFunctionRunner.run(function, request)
          .with(
              Outcome.Flaw.ARGUMENTS_UNDELIVERED,
              !function.takesArguments() && !request.given().arguments().isEmpty());
    } else if (invocation instanceof Invocation.ShellServer) {
      return servers
          .computeIfAbsent(
              text,
              command ->
                  new ServerPool(
                      definition.location(), command, folder, launcher, waiter, diagnostics))
          .run(request);
    }
    return commands
        .computeIfAbsent(
            text,
            command ->
                new CommandRunner(CommandTemplate.parse(command), launcher, waiter, tempDirectory))
        .run(request);
  }

  /** Runs the gate of a definition that has one. It has a timeout only if tests do. */
  public Outcome gate(Definition definition) {
    Timeout own = definition.timeout();
    return runHelper(
        new HelperCommand(definition.location(), requireNonNull(definition.gate())),
        "this gate",
        "",
        timeout(own) == null ? null : helperTimeout(own));
  }

  /** A build has no timeout, since a test's would be far too short. */
  public Outcome build(HelperCommand command) {
    return runHelper(command, "this build", "", null);
  }

  public Outcome list(HelperCommand command, Timeout ownTimeout) {
    return runHelper(command, "this listing", "", helperTimeout(ownTimeout));
  }

  public Outcome normalise(
      HelperCommand command, boolean isServer, String text, Timeout ownTimeout) {
    String subject = "this normaliser";
    if (!isServer) {
      return runHelper(command, subject, text, timeout(ownTimeout));
    }
    cancellation.check();
    BaseFolder own = Recipe.workingFolder(command.location(), folder);
    String expanded = CommandTemplate.withDocumentDir(command);
    return normalisers
        .computeIfAbsent(
            List.of(own.path(), expanded),
            key ->
                new ServerPool(
                    command.location(), expanded, own, launcher, helperWaiter, diagnostics))
        .run(RunRequest.of(command, own, subject, text, timeout(ownTimeout)));
  }

  private Outcome runHelper(
      HelperCommand command, String subject, String stdin, @Nullable Duration timeout) {
    cancellation.check();
    BaseFolder own = Recipe.workingFolder(command.location(), folder);
    return new HelperExecutor(launcher, RunRequest.of(command, own, subject, stdin, timeout))
        .run(CommandTemplate.withDocumentDir(command), helperWaiter);
  }

  private @Nullable Duration timeout(Timeout own) {
    return own.resolve(limits.timeout());
  }

  /** A {@code --timeout} is meant for tests, so it can only lengthen this limit. */
  private Duration helperTimeout(Timeout own) {
    Duration least = requireNonNullElse(own.limit(), HELPER_TIMEOUT);
    Duration ofTests = requireNonNullElse(timeout(own), least);
    return ofTests.compareTo(least) > 0 ? ofTests : least;
  }

  /** Leaves at most one server for each command. No run may be under way. */
  public void stopExtraServers() {
    Lists.concat(servers.values(), normalisers.values()).forEach(ServerPool::stopIfSeveral);
  }

  @Override
  public void close() {
    for (ServerPool pool : Lists.concat(servers.values(), normalisers.values())) {
      pool.close();
    }
    probe.close();
    launcher.close();
    tempDirectory.close();
  }
}
