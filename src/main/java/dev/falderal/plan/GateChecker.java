package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Implementation;
import dev.falderal.model.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Runs each gate once, and remembers whether it succeeded. */
final class GateChecker {
  private final Function<Definition, Outcome> runGate;
  private final List<Diagnostic> diagnostics;
  private final Map<String, Outcome> outcomes = new HashMap<>();

  GateChecker(Function<Definition, Outcome> runGate, List<Diagnostic> diagnostics) {
    this.runGate = runGate;
    this.diagnostics = diagnostics;
  }

  boolean isOpen(Implementation implementation) {
    return outcome(implementation.definition()).kind() == Outcome.Kind.OUTPUT;
  }

  /** Why an implementation's gate is closed. */
  String explain(Implementation implementation) {
    Definition definition = implementation.definition();
    Outcome outcome = outcome(definition);
    String why = outcome.isFinished() ? "exit status " + outcome.status() : outcome.reason();
    return "the gate `" + definition.gate() + "` at " + definition.location() + " failed: " + why;
  }

  private Outcome outcome(Definition definition) {
    String gate = definition.gate();
    if (gate == null) {
      return Outcome.NONE;
    }
    return outcomes.computeIfAbsent(
        gate,
        key -> {
          Outcome outcome = runGate.apply(definition);
          if (!outcome.isFinished()) {
            diagnostics.add(
                Diagnostic.warning(
                    definition.location(),
                    "the gate `%s` gave no answer (%s), so its implementation is skipped; make it exit"
                        .formatted(gate, outcome.reason())));
          }
          return outcome;
        });
  }
}
