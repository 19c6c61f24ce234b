package dev.falderal.exec;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Means;
import dev.falderal.model.Outcome;
import dev.falderal.model.Run;
import dev.falderal.model.Test;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs implementations, from any number of threads. Closing it ends what it started and removes its
 * files. Every method that runs something throws {@link CancellationException} once cancelled.
 */
public final class Executor implements AutoCloseable {
  private final Limits limits;
  private final Cancellation cancellation;
  private final Consumer<Diagnostic> notices;
  private final Supervisor supervisor;
  private final Launcher launcher = new Launcher();
  private final Scratch scratch = new Scratch();
  private final Map<String, Command> commands = new ConcurrentHashMap<>();
  private final Map<String, ServerPool> servers = new ConcurrentHashMap<>();

  /**
   * Starts nothing yet.
   *
   * @param notices is told at once of what should not wait for the report, such as a slow run
   */
  public Executor(Limits limits, Cancellation cancellation, Consumer<Diagnostic> notices) {
    this.limits = limits;
    this.cancellation = cancellation;
    this.notices = notices;
    this.supervisor = new Supervisor(limits, cancellation, notices);
  }

  public Outcome execute(Run run) {
    cancellation.check();
    Test test = run.test();
    Request request =
        new Request(
            test.location(),
            "this test on " + run.implementation().name(),
            test.functionality(),
            test.body(),
            test.input(),
            !test.expectation().succeeds(),
            timeout(test.timeout()));
    Means means = run.implementation().means();
    if (means instanceof Means.JavaFunction function) {
      return JavaCall.run(function, request);
    } else if (means instanceof Means.ShellServer) {
      Definition definition = run.implementation().definition();
      return servers
          .computeIfAbsent(
              means.command(), command -> new ServerPool(definition, launcher, supervisor, notices))
          .run(request);
    }
    return commands
        .computeIfAbsent(
            means.command(),
            command -> new Command(Template.parse(command), launcher, supervisor, scratch))
        .run(request);
  }

  /** Runs the gate of a definition that has one, with no variables and no input. */
  public Outcome gate(Definition definition) {
    cancellation.check();
    Request request =
        new Request(
            definition.location(),
            "this gate",
            definition.functionality(),
            "",
            null,
            false,
            timeout(definition.timeout()));
    return new Command(
            Template.literal(requireNonNull(definition.gate())), launcher, supervisor, scratch)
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
    scratch.close();
  }
}
