package dev.falderal.cli;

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
import dev.falderal.report.ClassicReport;
import dev.falderal.report.Listing;
import dev.falderal.run.Comparison;
import dev.falderal.run.Doubts;
import dev.falderal.run.Examiner;
import dev.falderal.run.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Takes the documents through every stage: read, plan, run, report. */
final class Pipeline {
  private final Options options;
  private final Console console;
  private final Shutdown shutdown;
  private final Inputs inputs;
  private final Overrides overrides;
  private final Limits limits;
  private final Runner.Pace pace;

  Pipeline(Options options, Console console, Shutdown shutdown) throws Misuse {
    this.options = options;
    this.console = console;
    this.shutdown = shutdown;
    this.inputs = new Inputs(options, console.in());
    this.overrides = Values.overrides(options);
    this.limits = Values.limits(options);
    this.pace = Values.pace(options);
  }

  /** Goes through the stages once, and says whether all was well. */
  boolean run(Cancellation cancellation) throws Misuse {
    Messages messages = new Messages(console, options.quiet);
    try (Executor executor = new Executor(limits, cancellation, messages)) {
      List<Diagnostic> diagnostics = new ArrayList<>();
      List<Document> documents = new ArrayList<>();
      for (Source source : inputs.read(diagnostics)) {
        documents.add(source.document());
        diagnostics.addAll(source.document().diagnostics());
      }
      Rejection.check(diagnostics);
      shutdown.workBegins();
      Planner planner = new Planner(documents, overrides, Selection.ALL, executor::gate);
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
      Transcript transcript =
          new Runner(
                  plan,
                  pace,
                  new Examiner(executor, comparison, run -> false),
                  new Commentary(console, options.verbose),
                  messages)
              .run();
      Doubts.about(transcript.results()).forEach(messages);
      console.print(out -> new ClassicReport().write(transcript, out));
      return transcript.tally().failures() == 0 && !(options.strict && messages.hasWarned());
    } catch (Rejection e) {
      messages.reject(e);
      return false;
    } catch (CancellationException e) {
      return false;
    }
  }
}
