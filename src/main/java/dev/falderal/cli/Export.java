package dev.falderal.cli;

import dev.falderal.document.DocumentFiles;
import dev.falderal.model.Document;
import dev.falderal.model.Misuse;
import dev.falderal.model.Rejection;
import dev.falderal.model.Texts;
import dev.falderal.scenario.JasmineSpec;
import dev.falderal.scenario.Scenarios;

/** Writes scenarios out for another test runner, and runs nothing. */
final class Export {
  private Export() {}

  static boolean run(Options options, Console console) throws Misuse {
    if (!"jasmine".equals(options.export)) {
      throw Values.wrong("--export", "jasmine", options.export);
    } else if (options.paths.contains(DocumentFiles.STANDARD_INPUT)) {
      throw new Misuse("--export writes beside each document, so it cannot read standard input");
    }
    Messages messages = new Messages(console, options.quiet);
    Inputs inputs = new Inputs(options, console.in());
    if (!inputs.lines().isEmpty()) {
      throw new Misuse("--export writes whole documents, so it takes no FILE:LINE");
    }
    try {
      Inputs.Reading reading = inputs.read();
      Rejection.check(reading.documents(), reading.problems()).forEach(messages);
      Scenarios scenarios = inputs.scenarios();
      for (Document document : reading.documents()) {
        JasmineSpec.export(document, scenarios)
            .ifPresent(
                file -> console.print(out -> out.write(Texts.visible("wrote " + file) + "\n")));
      }
      return !(options.strict && messages.hasWarned());
    } catch (Rejection e) {
      messages.reject(e);
      return false;
    }
  }
}
