package dev.falderal.cli;

import dev.falderal.document.DocumentSource;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Texts;
import dev.falderal.scenario.JasmineExporter;
import dev.falderal.scenario.ScenarioSource;

/** Writes scenarios out for another test runner, and runs nothing. */
final class ExportCommand {
  private ExportCommand() {}

  static boolean run(Options options, Console console) throws UsageException {
    if (!"jasmine".equals(options.export)) {
      throw SettingsParser.wrong("--export", "jasmine", options.export);
    } else if (options.paths.contains(DocumentSource.STANDARD_INPUT)) {
      throw new UsageException(
          "--export writes beside each document, so it cannot read standard input");
    }
    DiagnosticPrinter messages = new DiagnosticPrinter(console, options.quiet);
    Inputs inputs = new Inputs(options, console.in());
    if (!inputs.lines().isEmpty()) {
      throw new UsageException("--export writes whole documents, so it takes no FILE:LINE");
    }
    try {
      Inputs.Reading reading = inputs.read();
      InvalidSuiteException.check(reading.documents(), reading.problems()).forEach(messages);
      ScenarioSource scenarios = inputs.scenarios();
      for (Document document : reading.documents()) {
        JasmineExporter.export(document, scenarios)
            .ifPresent(
                file -> console.print(out -> out.write(Texts.visible("wrote " + file) + "\n")));
      }
      return !(options.strict && messages.hasWarned());
    } catch (InvalidSuiteException e) {
      messages.reject(e);
      return false;
    }
  }
}
