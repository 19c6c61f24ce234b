package dev.falderal.plan;

import dev.falderal.model.Definition;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Outcome;

/** Runs the commands that come before an implementation's first test. */
public interface BuildAndGateCommands {
  Outcome gate(Definition definition);

  Outcome build(HelperCommand command);
}
