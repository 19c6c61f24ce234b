package dev.falderal.cli;

import dev.falderal.exec.Cancellation;
import dev.falderal.exec.Executor;
import dev.falderal.exec.Limits;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.Misuse;
import dev.falderal.model.Plan;
import dev.falderal.model.Rejection;
import dev.falderal.model.Transcript;
import dev.falderal.plan.Overrides;
import dev.falderal.plan.Planner;
import dev.falderal.plan.Selection;
import dev.falderal.report.Listing;
import dev.falderal.run.Comparison;
import dev.falderal.run.Examiner;
import dev.falderal.run.Runner;
import dev.falderal.store.KnownFailures;
import dev.falderal.store.Merge;
import dev.falderal.update.Updater;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Takes the documents through every stage: read, plan, run, report. One pass is a round. */
final class Pipeline {
  /** The points of a round at which watch mode has a say. */
  interface Checkpoints {
    default void beforeRunning(List<Definition> definitions) {}

    /** Says whether the results are still wanted. */
    default boolean afterRunning() {
      return true;
    }
  }

  private final Options options;
  private final Console console;
  private final Shutdown shutdown;
  private final Inputs inputs;
  private final Outputs outputs;

  private final Overrides overrides;
  private final Selection selection;
  private final Limits limits;
  private final Runner.Pace pace;

  Pipeline(Options options, Console console, Shutdown shutdown, Inputs inputs, Outputs outputs)
      throws Misuse {
    this.options = options;
    this.console = console;
    this.shutdown = shutdown;
    this.inputs = inputs;
    this.outputs = outputs;

    this.overrides = Values.overrides(options, inputs.fallbacks());
    this.selection = Values.selection(options, inputs.lines());
    this.limits = Values.limits(options);
    this.pace = Values.pace(options);
  }

  /** Makes a round, and says whether all was well. */
  boolean run(Cancellation cancellation, Checkpoints checkpoints, Audience audience) throws Misuse {
    Messages messages = new Messages(console, options.quiet);
    try {
      return new Round(cancellation, checkpoints, audience, messages).run()
          && !(options.strict && messages.hasWarned());
    } catch (Rejection e) {
      messages.reject(e);
      audience.rejected(e);
      return false;
    } catch (CancellationException e) {
      return false;
    } finally {
      shutdown.workEnds();
    }
  }

  private final class Round {
    private final Cancellation cancellation;
    private final Checkpoints checkpoints;
    private final Audience audience;
    private final Messages messages;

    Round(
        Cancellation cancellation, Checkpoints checkpoints, Audience audience, Messages messages) {
      this.audience = audience;
      this.messages = messages;
      this.cancellation = cancellation;
      this.checkpoints = checkpoints;
    }

    boolean run() throws Misuse, Rejection {
      if (options.list || options.dump) {
        return list();
      }
      return options.merge ? merge() : test();
    }

    private boolean merge() throws Rejection {
      KnownFailures known = knownFailures();
      Transcript merged = Merge.of(options.paths, messages);
      return report(known == null ? merged : known.applyTo(merged), List.of());
    }

    private @Nullable KnownFailures knownFailures() throws Rejection {
      return options.knownFailures == null
          ? null
          : KnownFailures.read(options.knownFailures, options.updateKnownFailures);
    }

    private boolean list() throws Misuse, Rejection {
      Inputs.Reading reading = inputs.read();
      try (Executor executor = new Executor(limits, cancellation, messages)) {
        Plan plan = plan(reading, executor);
        console.print(
            options.list ? out -> Listing.list(plan, out) : out -> Listing.dump(plan, out));
        return true;
      }
    }

    private boolean test() throws Misuse, Rejection {
      Inputs.Reading reading = inputs.read();
      for (Document document : reading.documents()) {
        outputs.protect(document);
      }
      Transcript transcript;
      try (Executor executor = new Executor(limits, cancellation, messages)) {
        KnownFailures known = knownFailures();
        transcript = examine(plan(reading, executor), executor, known);
      } catch (Rejection e) {
        outputs.writeRejection(messages);
        throw e;
      }
      if (!checkpoints.afterRunning()) {
        return false;
      } else if (options.update && transcript.isComplete()) {
        transcript = new Updater(outputs::remark, messages).update(reading.sources(), transcript);
      }
      return report(transcript, reading.documents());
    }

    private Plan plan(Inputs.Reading reading, Executor executor) throws Misuse, Rejection {
      List<Definition> definitions = new ArrayList<>(overrides.added());
      definitions.addAll(overrides.fallbacks());
      for (Document document : reading.documents()) {
        definitions.addAll(document.definitions());
      }
      checkpoints.beforeRunning(definitions);
      shutdown.workBegins();
      return new Planner(reading.documents(), overrides, selection, executor::gate)
          .plan(reading.problems(), options.cavalier, messages);
    }

    private Transcript examine(Plan plan, Executor executor, @Nullable KnownFailures known) {
      Comparison comparison =
          options.exactError ? Comparison.EXACT_ERRORS : Comparison.SUBSTRING_ERRORS;
      Examiner examiner =
          new Examiner(executor, comparison, run -> known != null && known.lists(run));
      try (Commentary commentary = new Commentary(plan, outputs, options.verbose, cancellation)) {
        return new Runner(plan, pace, examiner, commentary, messages).run();
      }
    }

    private boolean report(Transcript found, List<Document> documents) throws Rejection {
      Transcript transcript = found.withWarnings(messages.hasWarned());
      if (options.knownFailures != null && options.updateKnownFailures && found.isComplete()) {
        transcript = KnownFailures.update(options.knownFailures, found).applyTo(transcript);
      }
      boolean written = outputs.write(transcript, new Rerun(options, inputs, documents), messages);
      if (transcript.ending() != Transcript.Ending.INTERRUPTED) {
        audience.tested(transcript);
      }
      return written && transcript.isSuccess();
    }
  }
}
