package dev.falderal.cli;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Prints diagnostics on standard error, and remembers whether there was a warning. */
final class DiagnosticPrinter implements Consumer<Diagnostic> {
  private final Console console;
  private final boolean quiet;
  private final boolean strict;
  private volatile boolean warned;

  DiagnosticPrinter(Console console, CommandSettings.Warnings settings) {
    this.console = console;
    this.quiet = settings.quiet();
    this.strict = settings.strict();
  }

  boolean hasWarned() {
    return warned;
  }

  boolean failsTheRun() {
    return strict && warned;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    if (diagnostic.kind() == Diagnostic.Kind.WARNING) {
      warned = true;
    }
    if (diagnostic.isError() || !quiet) {
      console.printError(Texts.visible(diagnostic.toString()));
      printNotes(diagnostic);
    }
  }

  /** Errors come before warnings, and the first line is the one that the Python tool prints. */
  void reject(InvalidSuiteException invalid) {
    List<Diagnostic> diagnostics = new ArrayList<>(invalid.diagnostics());
    diagnostics.sort(
        Comparator.comparing((Diagnostic it) -> !it.isError())
            .thenComparing(it -> it.kind() == Diagnostic.Kind.ERROR));
    Diagnostic first = diagnostics.get(0);
    Location location = first.location();
    if (first.kind() == Diagnostic.Kind.SYNTAX_ERROR) {
      int line = requireNonNull(location).line();
      console.printError(
          "FalderalSyntaxError: line " + line + ": " + Texts.visible(first.message()));
    } else if (first.kind() == Diagnostic.Kind.LINT_ERROR) {
      console.printError("FalderalLintingError: " + Texts.visible(first.message()));
    }
    if (first.kind() == Diagnostic.Kind.ERROR || (!quiet && location != null)) {
      accept(first);
    } else {
      printNotes(first);
    }
    diagnostics.subList(1, diagnostics.size()).forEach(this);
  }

  private void printNotes(Diagnostic diagnostic) {
    if (!quiet) {
      diagnostic.notes().forEach(note -> console.printError("  " + Texts.visible(note)));
    }
  }
}
