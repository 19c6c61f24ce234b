package dev.falderal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Prints diagnostics on standard error, and remembers whether there was a warning. */
final class DiagnosticPrinter implements Diagnostics {
  private static final int PLACES_SHOWN = 3;

  private final Console console;
  private final CommandSettings.Warnings settings;

  /** How often each warning has been given. */
  private final Map<String, Integer> repeats = new LinkedHashMap<>();

  private @Nullable List<Diagnostic> held;
  private volatile boolean warned;
  private volatile boolean hasError;

  DiagnosticPrinter(Console console, CommandSettings.Warnings settings) {
    this.console = console;
    this.settings = settings;
  }

  boolean hasWarned() {
    return warned;
  }

  boolean hasError() {
    return hasError;
  }

  boolean failsTheRound() {
    return settings.strict() && warned;
  }

  @Override
  public synchronized void accept(Diagnostic diagnostic) {
    boolean isWarning = diagnostic.kind() == Diagnostic.Kind.WARNING;
    warned |= isWarning;
    hasError |= diagnostic.isError();
    if (held != null && diagnostic.kind() != Diagnostic.Kind.NOTE) {
      held.add(diagnostic);
    } else if (diagnostic.isError()
        || !(settings.quiet() || (isWarning && isOneTooMany(diagnostic)))) {
      console.printError(Texts.visible(diagnostic.moved(console.caller()::show).toString()));
      printNotes(diagnostic);
    }
  }

  private boolean isOneTooMany(Diagnostic warning) {
    return !settings.verbose() && repeats.merge(warning.message(), 1, Integer::sum) > PLACES_SHOWN;
  }

  /** Keeps warnings and errors back, because the lines that they name are about to move. */
  synchronized void hold() {
    held = new ArrayList<>();
  }

  /** Prints what was held back, each at the place that it has moved to. */
  synchronized void release(UnaryOperator<Location> moved) {
    List<Diagnostic> waiting = requireNonNullElse(held, List.of());
    held = null;
    for (Diagnostic it : waiting) {
      accept(it.moved(moved));
    }
  }

  /** Prints what is still held back, and how many repeats of each warning were left out. */
  synchronized void finish() {
    release(UnaryOperator.identity());
    for (Map.Entry<String, Integer> warning : repeats.entrySet()) {
      if (warning.getValue() > PLACES_SHOWN) {
        String more = Texts.count(warning.getValue() - PLACES_SHOWN, "more place");
        String message = "in " + more + " (-v lists them): " + warning.getKey();
        console.printError("falderal: warning: " + Texts.visible(message));
      }
    }
    repeats.clear();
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
    if (first.kind() == Diagnostic.Kind.ERROR || (!settings.quiet() && location != null)) {
      accept(first);
    } else {
      printNotes(first);
    }
    diagnostics.subList(1, diagnostics.size()).forEach(this);
    finish();
  }

  private void printNotes(Diagnostic diagnostic) {
    if (!settings.quiet()) {
      diagnostic.notes().forEach(note -> console.printError("  " + Texts.visible(note)));
    }
  }
}
