package dev.falderal.document;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.NormalisedComparison;
import dev.falderal.compare.Regex;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Definition;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.ImplementationSettings;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies the pragmas of one document in turn, and collects what they define and declare. */
final class PragmasInForce {
  final List<Definition> definitions = new ArrayList<>();
  final List<SourcePragma> sourcePragmas = new ArrayList<>();

  /** Each functionality, and where it is first named. */
  final Map<String, Location> functionalities = new LinkedHashMap<>();

  private final ParseDiagnostics diagnostics;
  private final Map<String, ImplementationSettings> implementations = new HashMap<>();

  /** The {@code Implementation} pragmas that no definition has followed yet, with their lines. */
  private final Map<String, Integer> unusedNames = new HashMap<>();

  private @Nullable String functionality;
  private String implementation;
  private ComparisonRules rules;
  private TestSettings settings = TestSettings.DEFAULT;
  private boolean patterns;
  private int skipLine;

  PragmasInForce(String file, ComparisonRules rules, ParseDiagnostics diagnostics) {
    this.implementation = DocumentSource.stem(file);
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  @Nullable String functionality() {
    return functionality;
  }

  ComparisonRules rules() {
    return rules;
  }

  boolean patterns() {
    return patterns;
  }

  /** The settings of the next test, which uses up any reason to skip it. */
  TestSettings takeSettings() {
    TestSettings next = settings;
    if (next.skipReason() != null) {
      settings = settings.withSkipReason(null);
    }
    return next;
  }

  void apply(Pragma pragma, Location location) {
    if (pragma instanceof Pragma.TestsFor it) {
      functionality = it.functionality();
      functionalities.putIfAbsent(it.functionality(), location);
    } else if (pragma instanceof Pragma.ImplementedBy it) {
      define(it, location);
    } else if (pragma instanceof Pragma.Named it) {
      name(it, location);
    } else if (pragma instanceof Pragma.Patterns it) {
      patterns = it.enabled();
    } else if (pragma instanceof Pragma.Compared it) {
      Comparison how =
          it.fixed() != null
              ? it.fixed()
              : new NormalisedComparison(new HelperCommand(location, requireNonNull(it.command())));
      rules = it.errors() ? rules.withError(how) : rules.withOutput(how);
    } else if (pragma instanceof Pragma.Rules it) {
      rules = it.change().apply(rules);
    } else if (pragma instanceof Pragma.Settings it) {
      settings = it.change().apply(settings);
    } else if (pragma instanceof Pragma.SkipNext it) {
      settings = settings.withSkipReason(it.reason());
      skipLine = location.line();
    } else if (pragma instanceof Pragma.Source it) {
      declare(it, location);
    }
  }

  private void define(Pragma.ImplementedBy pragma, Location location) {
    unusedNames.remove(implementation);
    definitions.add(
        new Definition(
            location,
            pragma.functionality(),
            implementation,
            pragma.invocation(),
            pragma.gate(),
            settings.timeout(),
            implementations.getOrDefault(implementation, ImplementationSettings.DEFAULT)));
    functionalities.putIfAbsent(pragma.functionality(), location);
  }

  private void name(Pragma.Named pragma, Location location) {
    implementation = pragma.name();
    unusedNames.put(pragma.name(), location.line());
    try {
      if (pragma.skips() != null) {
        Regex.compile(pragma.skips());
      }
      implementations.merge(
          pragma.name(),
          new ImplementationSettings(
              pragma.concurrency(),
              pragma.build() == null
                  ? List.of()
                  : List.of(new HelperCommand(location, pragma.build())),
              pragma.skips() == null ? List.of() : List.of(pragma.skips())),
          ImplementationSettings::and);
    } catch (IllegalArgumentException e) {
      diagnostics.error(location.line(), "bad regex: " + e.getMessage());
    }
  }

  private void declare(Pragma.Source pragma, Location location) {
    if (functionality == null) {
      diagnostics.error(
          location.line(), "put `-> Tests for functionality \"NAME\"` before this pragma");
    } else {
      sourcePragmas.add(
          new SourcePragma(
              location, pragma.lines(), functionality, rules, patterns, takeSettings()));
    }
  }

  /** Warns of the pragmas that nothing has followed by the end of the document. */
  void finish() {
    for (int line : unusedNames.values()) {
      diagnostics.warning(
          line, "this pragma applies to nothing; put it before the definitions that it is about");
    }
    if (settings.skipReason() != null) {
      diagnostics.warning(
          skipLine, "this pragma applies to nothing; put it before the test that it is about");
    }
  }
}
