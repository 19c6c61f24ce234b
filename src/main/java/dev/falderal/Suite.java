package dev.falderal;

import static java.util.Objects.requireNonNull;

import dev.falderal.cli.ProjectLoader;
import dev.falderal.compare.TextComparison;
import dev.falderal.document.DocumentSettings;
import dev.falderal.document.ProjectSettings;
import dev.falderal.engine.Engine;
import dev.falderal.engine.Settings;
import dev.falderal.exec.Cancellation;
import dev.falderal.exec.RunLimits;
import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Invocation;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.RunGroup;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.plan.OptionMismatchException;
import dev.falderal.run.RunListener;
import dev.falderal.run.Scheduling;
import dev.falderal.store.KnownFailuresSettings;
import dev.falderal.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Documents and their implementations, ready to run. It never prints and never exits. Calls from
 * several threads take turns.
 *
 * <pre>{@code
 * List<CaseResult> results = Suite.builder()
 *     .documents(Path.of("spec.md"))
 *     .implementation("Shout", "java", (body, input) -> body.toUpperCase())
 *     .build()
 *     .run();
 * }</pre>
 */
public final class Suite implements AutoCloseable {
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Settings settings;
  private final Plan plan;

  /** Keeps servers alive between calls of {@link #run(Case)}. */
  private @Nullable Engine shared;

  private boolean closed;

  private Suite(Settings settings) throws InvalidSuiteException {
    this.settings = settings;
    try (Engine engine = newEngine()) {
      plan = engine.plan(engine.read());
    }
  }

  /** {@return a builder with no documents} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return each test with each implementation of its functionality, in document order} */
  public List<Case> cases() {
    return Lists.map(plan.runs(), Case::new);
  }

  /**
   * Runs every case, one at a time, and leaves nothing to close.
   *
   * @return the results in the order of {@link #cases}
   * @throws CancellationException if this thread is interrupted
   */
  public synchronized List<CaseResult> run() {
    return runAndClose(plan.groups());
  }

  /**
   * Runs one case. A server that it starts is kept for later cases, until {@link #close}.
   *
   * @param testCase one of {@link #cases}
   * @return its result
   * @throws CancellationException if this thread is interrupted
   */
  public synchronized CaseResult run(Case testCase) {
    TestRun wanted = testCase.run();
    List<RunGroup> one =
        wanted.test().needsAgreement()
            ? Lists.filter(plan.groups(), it -> it.test().id().equals(wanted.test().id()))
            : RunGroup.of(List.of(wanted));
    if (closed) {
      return resultOf(testCase, runAndClose(one));
    } else if (shared == null) {
      shared = newEngine();
    }
    return resultOf(testCase, run(one, shared));
  }

  /** A case that needs agreement is run with the other implementations of its test. */
  private static CaseResult resultOf(Case testCase, List<CaseResult> results) {
    return results.stream()
        .filter(it -> it.testCase().implementation().equals(testCase.implementation()))
        .findFirst()
        .orElseThrow();
  }

  /** {@return the warnings so far, such as of a test that is not run, each with file and line} */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Ends the servers and removes the temporary files. A case run after this cleans up at once. */
  @Override
  public synchronized void close() {
    closed = true;
    if (shared != null) {
      shared.close();
      shared = null;
    }
  }

  private List<CaseResult> runAndClose(List<RunGroup> part) {
    try (Engine engine = newEngine()) {
      return run(part, engine);
    }
  }

  private List<CaseResult> run(List<RunGroup> part, Engine engine) {
    SuiteResults suite = engine.run(plan, part, Set.of(), new RunListener() {});
    if (!suite.isComplete()) {
      throw new CancellationException("interrupted before every case was run");
    }
    return Lists.map(suite.results(), CaseResult::new);
  }

  private Engine newEngine() {
    return new Engine(settings, new Cancellation(), this::keep);
  }

  private void keep(Diagnostic diagnostic) {
    if (diagnostic.kind() != Diagnostic.Kind.NOTE) {
      warnings.add(diagnostic.toString());
    }
  }

  /** Collects what a {@link Suite} is made of. */
  public static final class Builder {
    private final List<Path> paths = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private @Nullable Path project;
    private boolean exactErrors;
    private @Nullable Duration timeout;
    private @Nullable Path knownFailures;

    private Builder() {}

    /**
     * Adds documents.
     *
     * @param filesOrFolders files, or folders of Markdown files
     * @return this builder
     */
    public Builder documents(Path... filesOrFolders) {
      paths.addAll(List.of(filesOrFolders));
      return this;
    }

    /**
     * Opens a project. Its commands and globs start from its folder, and its options apply unless
     * this builder overrides them. {@link #documents} then only chooses among its tests.
     *
     * @param fileOrFolder a project file, or the folder that holds {@code falderal-project.md}
     * @return this builder
     */
    public Builder project(Path fileOrFolder) {
      project =
          Files.isDirectory(fileOrFolder)
              ? fileOrFolder.resolve(ProjectSettings.FILE_NAME)
              : fileOrFolder;
      return this;
    }

    /**
     * Adds an implementation, beside any that the documents define.
     *
     * @param functionality what it implements
     * @param name what results and known failures call it
     * @param interpreter what runs each test
     * @return this builder
     */
    public Builder implementation(String functionality, String name, Interpreter interpreter) {
      requireNonNull(interpreter);
      return add(
          functionality,
          name,
          new Invocation.JavaFunction(
              (body, input, arguments) -> interpreter.run(body, input), false));
    }

    /**
     * Adds an implementation that takes the tests' arguments.
     *
     * @param functionality what it implements
     * @param name what results and known failures call it
     * @param interpreter what runs each test
     * @return this builder
     */
    public Builder implementationWithArguments(
        String functionality, String name, InterpreterWithArguments interpreter) {
      return add(functionality, name, new Invocation.JavaFunction(interpreter::run, true));
    }

    private Builder add(String functionality, String name, Invocation invocation) {
      definitions.add(
          Definition.of(requireNonNull(functionality), requireNonNull(name), invocation, null));
      return this;
    }

    /**
     * Limits each run. A Java function that passes the limit is interrupted and left behind.
     *
     * @param limit for the tests that have no limit of their own
     * @return this builder
     */
    public Builder timeout(Duration limit) {
      if (limit.isNegative() || limit.isZero()) {
        throw new IllegalArgumentException("a timeout must be above 0");
      }
      timeout = limit;
      return this;
    }

    /**
     * Makes an expected error have to be the whole error, not a part.
     *
     * @return this builder
     */
    public Builder exactErrors() {
      exactErrors = true;
      return this;
    }

    /**
     * Lets some failures pass.
     *
     * @param file a file of known failures, as the command writes it
     * @return this builder
     */
    public Builder knownFailures(Path file) {
      knownFailures = requireNonNull(file);
      return this;
    }

    /**
     * Reads the documents and runs their builds and gates.
     *
     * @return the suite
     * @throws SuiteException if a file is bad, there are no tests, or a functionality has no
     *     implementation
     */
    public Suite build() {
      try {
        List<String> names = Lists.map(paths, Path::toString);
        Settings base =
            project == null
                ? Settings.of(names)
                : ProjectLoader.load(Location.plain(project.toString()), names);
        return new Suite(overriding(base));
      } catch (InvalidSuiteException | OptionMismatchException e) {
        throw new SuiteException(String.valueOf(e.getMessage()));
      }
    }

    private Settings overriding(Settings base) {
      DocumentSettings documents = base.documents();
      RunLimits limits = base.limits();
      return new Settings(
          exactErrors ? documents.withRules(TextComparison.EXACT_ERROR_RULES) : documents,
          base.scenarios(),
          base.plan().adding(List.copyOf(definitions)),
          timeout == null ? limits : new RunLimits(timeout, limits.maxOutput(), limits.slowAfter()),
          Scheduling.SERIAL,
          knownFailures == null
              ? base.knownFailures()
              : KnownFailuresSettings.toRead(knownFailures),
          null,
          null);
    }
  }
}
