package dev.falderal.plan;

import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Implementation;
import dev.falderal.model.Outcome;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs each build and each gate once, and remembers whether it succeeded. */
final class BuildAndGateRunner {
  private final ImplementationRunner runner;
  private final List<Diagnostic> diagnostics;
  private final Map<String, Outcome> gates = new HashMap<>();
  private final Map<String, Boolean> builds = new HashMap<>();

  BuildAndGateRunner(ImplementationRunner runner, List<Diagnostic> diagnostics) {
    this.runner = runner;
    this.diagnostics = diagnostics;
  }

  /** Says whether its builds succeeded. One that fails is an error. */
  boolean build(Definition definition) {
    for (HelperCommand build : definition.settings().builds()) {
      if (!builds.computeIfAbsent(
          CommandTemplate.withDocumentDir(build), key -> run(build, definition.name()))) {
        return false;
      }
    }
    return true;
  }

  private boolean run(HelperCommand build, String name) {
    Outcome outcome = runner.build(build);
    if (!outcome.succeeded()) {
      String written = (outcome.output() + "\n" + outcome.error()).strip();
      String message = "the build of " + name + " failed: " + outcome.describeEnd();
      String shown = written.isEmpty() ? "" : "\n" + Texts.abridge(written);
      diagnostics.add(Diagnostic.error(build.location(), message + shown));
    }
    return outcome.succeeded();
  }

  boolean isOpen(Implementation implementation) {
    return gate(implementation.definition()).succeeded();
  }

  /** Why an implementation's gate is closed. */
  String explain(Implementation implementation) {
    Definition definition = implementation.definition();
    String end = gate(definition).describeEnd();
    return "the gate `" + definition.gate() + "` at " + definition.location() + " failed: " + end;
  }

  private Outcome gate(Definition definition) {
    String gate = definition.gate();
    // After a failed build the plan is rejected, so the gate has nothing to add.
    if (gate == null || !build(definition)) {
      return Outcome.NONE;
    }
    return gates.computeIfAbsent(
        CommandTemplate.withDocumentDir(gate, definition.location()),
        key -> {
          Outcome outcome = runner.gate(definition);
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
