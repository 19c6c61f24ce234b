package dev.falderal.cli;

import static java.util.Objects.requireNonNull;

import dev.falderal.engine.Engine;
import dev.falderal.engine.Settings;
import dev.falderal.exec.Cancellation;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.scenario.JasmineExporter;
import dev.falderal.scenario.ScenarioSource;
import dev.falderal.text.Texts;

/** Runs {@code --export}: writes the scenarios as Jasmine specs. */
final class ExportCommand {
  private ExportCommand() {}

  static boolean run(Settings settings, DiagnosticPrinter messages, Console console) {
    try (Engine engine = new Engine(settings, new Cancellation(), messages)) {
      DocumentSet read = engine.read();
      read.check().forEach(messages);
      messages.finish();
      ScenarioSource scenarios = ScenarioSource.of(requireNonNull(settings.scenarios()));
      for (Document document : read.documents()) {
        JasmineExporter.export(document, scenarios)
            .ifPresent(
                file -> console.print(out -> out.write(Texts.visible("wrote " + file) + "\n")));
      }
      return !messages.failsTheRun();
    } catch (InvalidSuiteException e) {
      messages.reject(e);
      return false;
    }
  }
}
