package dev.falderal.cli;

import static java.util.Objects.requireNonNull;

import dev.falderal.document.Source;
import dev.falderal.exec.Cancellation;
import dev.falderal.exec.Executor;
import dev.falderal.exec.Limits;
import dev.falderal.model.Diagnostic;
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
import dev.falderal.run.Doubts;
import dev.falderal.run.Examiner;
import dev.falderal.run.Runner;
import dev.falderal.store.KnownFailures;
import dev.falderal.store.Merge;
import java.util.ArrayList;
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
    this.overrides = Values.overrides(options);
    this.selection = Values.selection(options);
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
      KnownFailures known =
          options.knownFailures == null
              ? null
              : KnownFailures.read(options.knownFailures, options.updateKnownFailures);
      if (options.merge) {
        return conclude(Merge.of(options.paths), known, messages);
      }
      List<Diagnostic> diagnostics = new ArrayList<>();
      List<Document> documents = new ArrayList<>();
      for (Source source : inputs.read(diagnostics)) {
        documents.add(source.document());
        diagnostics.addAll(source.document().diagnostics());
        outputs.protect(source.document());
      }
      Rejection.check(diagnostics);
      shutdown.workBegins();
      Planner planner = new Planner(documents, overrides, selection, executor::gate);
      Plan plan = planner.plan(options.cavalier);
      diagnostics.addAll(planner.diagnostics());
      Rejection.check(diagnostics);
      diagnostics.forEach(messages);
      if (options.dump) {
        console.print(out -> Listing.dump(plan, out));
        return true;
      }
      Comparison comparison =
          options.exactError ? Comparison.EXACT_ERRORS : Comparison.SUBSTRING_ERRORS;
      Examiner examiner =
          new Examiner(executor, comparison, run -> known != null && known.lists(run));
      Transcript transcript =
          new Runner(plan, pace, examiner, new Commentary(outputs, options.verbose), messages)
              .run();
      Doubts.about(transcript.results()).forEach(messages);
      return conclude(transcript, known, messages);
    } catch (Rejection e) {
      messages.reject(e);
      return false;
    } catch (CancellationException e) {
      return false;
    }
  }

  private boolean conclude(Transcript found, @Nullable KnownFailures known, Messages messages)
      throws Rejection {
    if (known != null && options.updateKnownFailures && found.isComplete()) {
      known.update(found);
    }
    Transcript transcript = known == null ? found : known.applyTo(found);
    return outputs.write(transcript, messages)
        && transcript.isSuccess()
        && !(options.strict && messages.hasWarned());
  }
}
