package dev.falderal.cli;

import static java.util.Objects.requireNonNull;

import dev.falderal.exec.Cancellation;
import dev.falderal.exec.Executor;
import dev.falderal.exec.Limits;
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
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Takes the documents through every stage: read, plan, run, report. */
final class Pipeline {
  private final Options options;
  private final Console console;
  private final Shutdown shutdown;
  private final Inputs inputs;
  private final Overrides overrides;
  private final Selection selection;
  private final Limits limits;
  private final Runner.Pace pace;
  private final Outputs outputs;

  Pipeline(Options options, Console console, Shutdown shutdown) throws Misuse {
    this.options = options;
    this.console = console;
    this.shutdown = shutdown;
    this.inputs = new Inputs(options, console.in());
    this.overrides = Values.overrides(options, inputs.fallbacks());
    this.selection = Values.selection(options, inputs.lines());
    this.limits = Values.limits(options);
    this.pace = Values.pace(options);
    this.outputs = new Outputs(options, console);
    if (options.updateKnownFailures) {
      Outputs.writable(requireNonNull(options.knownFailures));
    }
  }

  /** Goes through the stages once, and says whether all was well. */
  boolean run(Cancellation cancellation) throws Misuse {
    Messages messages = new Messages(console, options.quiet);
    try (Executor executor = new Executor(limits, cancellation, messages)) {
      return new Round(executor, messages).run() && !(options.strict && messages.hasWarned());
    } catch (Rejection e) {
      messages.reject(e);
      return false;
    } catch (CancellationException e) {
      return false;
    }
  }

  /** One pass through the stages. */
  private final class Round {
    private final Executor executor;
    private final Messages messages;
    private final @Nullable KnownFailures known;

    Round(Executor executor, Messages messages) throws Rejection {
      this.executor = executor;
      this.messages = messages;
      this.known =
          options.knownFailures == null
              ? null
              : KnownFailures.read(options.knownFailures, options.updateKnownFailures);
    }

    boolean run() throws Misuse, Rejection {
      if (options.merge) {
        Transcript merged = Merge.of(options.paths);
        return report(known == null ? merged : known.applyTo(merged), List.of());
      }
      Inputs.Reading reading = inputs.read();
      Plan plan = plan(reading);
      if (options.list || options.dump) {
        console.print(
            options.list ? out -> Listing.list(plan, out) : out -> Listing.dump(plan, out));
        return true;
      }
      Transcript transcript = test(plan);
      if (options.update && transcript.isComplete()) {
        transcript = new Updater(outputs::remark, messages).update(reading.sources(), transcript);
      }
      return report(transcript, reading.documents());
    }

    private Plan plan(Inputs.Reading reading) throws Misuse, Rejection {
      for (Document document : reading.documents()) {
        outputs.protect(document);
      }
      shutdown.workBegins();
      return new Planner(reading.documents(), overrides, selection, executor::gate)
          .plan(reading.problems(), options.cavalier, messages);
    }

    private Transcript test(Plan plan) {
      Comparison comparison =
          options.exactError ? Comparison.EXACT_ERRORS : Comparison.SUBSTRING_ERRORS;
      Examiner examiner =
          new Examiner(executor, comparison, run -> known != null && known.lists(run));
      try (Commentary commentary = new Commentary(plan, outputs, options.verbose)) {
        return new Runner(plan, pace, examiner, commentary, messages).run();
      }
    }

    private boolean report(Transcript found, List<Document> documents) throws Rejection {
      Transcript transcript = found;
      if (known != null && options.updateKnownFailures && found.isComplete()) {
        known.update(found);
        transcript = known.applyTo(found);
      }
      return outputs.write(transcript, new Rerun(options, inputs, documents), messages)
          && transcript.isSuccess();
    }
  }
}
