package dev.falderal;

import static java.util.Objects.requireNonNull;

import dev.falderal.document.DocumentFile;
import dev.falderal.document.DocumentSource;
import dev.falderal.exec.Cancellation;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.exec.RunLimits;
import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Invocation;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestRun;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.plan.Planner;
import dev.falderal.plan.TestSelection;
import dev.falderal.run.Comparison;
import dev.falderal.run.PlanRunner;
import dev.falderal.run.RunListener;
import dev.falderal.run.TestExecutor;
import dev.falderal.store.KnownFailures;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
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
  private final RunLimits limits;
  private final Comparison comparison;
  private final Predicate<TestRun> isKnownFailure;
  private final Plan plan;
  private @Nullable ImplementationRunner executor;
  private boolean closed;

  private Suite(Builder builder) throws InvalidSuiteException {
    limits =
        new RunLimits(
            builder.timeout, RunLimits.DEFAULT.maxOutput(), RunLimits.DEFAULT.slowAfter());
    comparison = builder.comparison;
    isKnownFailure =
        builder.knownFailures == null
            ? run -> false
            : KnownFailures.read(builder.knownFailures.toString(), false)::lists;
    DocumentSource files = new DocumentSource(InputStream.nullInputStream());
    builder.paths.forEach(path -> files.read(path.toString()));
    List<Document> documents = files.sources().stream().map(DocumentFile::document).toList();
    try (ImplementationRunner gates = newExecutor()) {
      plan =
          new Planner(
                  documents,
                  DefinitionOverrides.adding(builder.definitions),
                  TestSelection.ALL,
                  gates::gate)
              .plan(files.problems(), false, this::keep);
    }
  }

  /** {@return a builder with no documents} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return each test with each implementation of its functionality, in document order} */
  public List<Case> cases() {
    return plan.runs().stream().map(Case::new).toList();
  }

  /**
   * Runs every case, one at a time, and leaves nothing to close.
   *
   * @return the results in the order of {@link #cases}
   * @throws CancellationException if this thread is interrupted
   */
  public synchronized List<CaseResult> run() {
    return runApart(plan.runs());
  }

  /**
   * Runs one case. A server that it starts is kept for later cases, until {@link #close}.
   *
   * @param testCase one of {@link #cases}
   * @return its result
   * @throws CancellationException if this thread is interrupted
   */
  public synchronized CaseResult run(Case testCase) {
    if (closed) {
      return runApart(List.of(testCase.run())).get(0);
    } else if (executor == null) {
      executor = newExecutor();
    }
    return run(List.of(testCase.run()), executor).get(0);
  }

  /** {@return the warnings so far, such as of a test that is not run, each with file and line} */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Ends the servers and removes the temporary files. A case run after this cleans up at once. */
  @Override
  public synchronized void close() {
    closed = true;
    if (executor != null) {
      executor.close();
      executor = null;
    }
  }

  private List<CaseResult> runApart(List<TestRun> runs) {
    try (ImplementationRunner own = newExecutor()) {
      return run(runs, own);
    }
  }

  private List<CaseResult> run(List<TestRun> runs, ImplementationRunner chosen) {
    Plan part = new Plan(plan.documents(), runs, plan.shard(), plan.fingerprint());
    SuiteResults suite =
        new PlanRunner(
                part,
                new PlanRunner.Scheduling(1, false),
                new TestExecutor(chosen, comparison, isKnownFailure),
                new RunListener() {},
                this::keep)
            .run();
    if (!suite.isComplete()) {
      throw new CancellationException("interrupted before every case was run");
    }
    return suite.results().stream().map(CaseResult::new).toList();
  }

  private ImplementationRunner newExecutor() {
    return new ImplementationRunner(limits, new Cancellation(), this::keep);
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
    private Comparison comparison = Comparison.SUBSTRING_ERRORS;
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
     * Adds an implementation, beside any that the documents define.
     *
     * @param functionality what it implements
     * @param name what results and known failures call it
     * @param interpreter what runs each test
     * @return this builder
     */
    public Builder implementation(String functionality, String name, Interpreter interpreter) {
      requireNonNull(interpreter);
      definitions.add(
          Definition.of(
              requireNonNull(functionality),
              requireNonNull(name),
              new Invocation.JavaFunction((body, input) -> () -> interpreter.run(body, input))));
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
      comparison = Comparison.EXACT_ERRORS;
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
     * Reads the documents and runs their gates.
     *
     * @return the suite
     * @throws SuiteException if a file is bad, there are no tests, or a functionality has no
     *     implementation
     */
    public Suite build() {
      try {
        return new Suite(this);
      } catch (InvalidSuiteException e) {
        throw new SuiteException(String.valueOf(e.getMessage()));
      }
    }
  }
}
