package dev.falderal.exec;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Invocation;
import dev.falderal.model.Outcome;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.shell.CommandTemplate;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs implementations, from any number of threads, until it is cancelled or closed. */
public final class ImplementationRunner implements AutoCloseable {
  private final RunLimits limits;
  private final Cancellation cancellation;
  private final Consumer<Diagnostic> diagnostics;
  private final ProcessWaiter waiter;
  private final ProcessLauncher launcher = new ProcessLauncher();
  private final TempDirectory tempDirectory = new TempDirectory();
  private final Map<String, CommandRunner> commands = new ConcurrentHashMap<>();
  private final Map<String, ServerPool> servers = new ConcurrentHashMap<>();

  public ImplementationRunner(
      RunLimits limits, Cancellation cancellation, Consumer<Diagnostic> diagnostics) {
    this.limits = limits;
    this.cancellation = cancellation;
    this.diagnostics = diagnostics;
    this.waiter = new ProcessWaiter(limits, cancellation, diagnostics);
  }

  public Outcome execute(TestRun run) {
    cancellation.check();
    Test test = run.test();
    RunRequest request =
        new RunRequest(
            test.location(),
            "this test on " + run.implementation().name(),
            test.functionality(),
            test.body(),
            test.input(),
            !test.expectation().succeeds(),
            timeout(test.timeout()));
    Invocation invocation = run.implementation().invocation();
    if (invocation instanceof Invocation.JavaFunction function) {
      return JavaFunctionRunner.run(function, request);
    } else if (invocation instanceof Invocation.ShellServer) {
      Definition definition = run.implementation().definition();
      return servers
          .computeIfAbsent(
              invocation.command(),
              command -> new ServerPool(definition, launcher, waiter, diagnostics))
          .run(request);
    }
    return commands
        .computeIfAbsent(
            invocation.command(),
            command ->
                new CommandRunner(CommandTemplate.parse(command), launcher, waiter, tempDirectory))
        .run(request);
  }

  /** Runs the gate of a definition that has one, with no variables and no input. */
  public Outcome gate(Definition definition) {
    cancellation.check();
    RunRequest request =
        new RunRequest(
            definition.location(),
            "this gate",
            definition.functionality(),
            "",
            null,
            false,
            timeout(definition.timeout()));
    return new CommandRunner(
            CommandTemplate.literal(requireNonNull(definition.gate())),
            launcher,
            waiter,
            tempDirectory)
        .run(request);
  }

  private @Nullable Duration timeout(@Nullable Duration own) {
    return own != null ? own : limits.timeout();
  }

  @Override
  public void close() {
    for (ServerPool pool : servers.values()) {
      pool.close();
    }
    launcher.close();
    tempDirectory.close();
  }
}
