package dev.falderal.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.NormalisedComparison;
import dev.falderal.compare.Regex;
import dev.falderal.compare.Replacements;
import dev.falderal.compare.TextTemplate;
import dev.falderal.compare.TrimmedComparison;
import dev.falderal.io.Recipe;
import dev.falderal.model.Comparison;
import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Definition;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.ImplementationSettings;
import dev.falderal.model.ImplementationSettings.Concurrency;
import dev.falderal.model.Invocation;
import dev.falderal.model.Location;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.TestSettings;
import dev.falderal.model.Timeout;
import dev.falderal.shell.ShellWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the pragmas of one document have said so far. {@link PragmaForm} changes it. */
final class PragmasInForce {
  /** The charset that an {@code encoding} pragma names. */
  record Encoding(Location location, String charset) {}

  final List<Definition> definitions = new ArrayList<>();
  final List<SourcePragma> sourcePragmas = new ArrayList<>();
  final List<HelperCommand> normalisers = new ArrayList<>();
  final List<Include> includes = new ArrayList<>();
  final List<OptionsPragma> options = new ArrayList<>();

  /** Each functionality, and where it is first named. */
  final Map<String, Location> functionalities = new LinkedHashMap<>();

  @Nullable String functionality;
  @Nullable Encoding encoding;
  ComparisonRules rules;
  TestSettings settings = TestSettings.DEFAULT;

  int firstTestsFor = Integer.MAX_VALUE;

  private final ParseDiagnostics diagnostics;
  private final Map<String, ImplementationSettings> implementations = new HashMap<>();

  /** The {@code Implementation} pragmas that no definition has followed yet, with their lines. */
  private final Map<String, Integer> unusedNames = new HashMap<>();

  /** The lines of the pragmas about tests that no test has followed yet. */
  private final Set<Integer> unusedRules = new HashSet<>();

  /** The location of the pragma that is being applied. */
  private Location location;

  private String implementation;
  private int skipLine;
  private int timeoutLine;

  PragmasInForce(String file, ComparisonRules rules, ParseDiagnostics diagnostics) {
    this.location = new Location(file, 0);
    this.implementation = DocumentSource.stem(file);
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing records would slow the start.
  void apply(Pragma pragma) {
    location = new Location(location.file(), pragma.line());
    ComparisonRules oldRules = rules;
    TestSettings oldSettings = settings;
    try {
      requireNonNull(pragma.form()).effect().apply(this, pragma.values());
    } catch (IllegalArgumentException e) {
      diagnostics.error(location.line(), String.valueOf(e.getMessage()));
    }
    if ((rules != oldRules || settings != oldSettings)
        && pragma.form() != PragmaForm.TESTS_ARE
        && skipLine != pragma.line()) {
      unusedRules.add(pragma.line());
    }
  }

  /** The settings of the next test, which uses up any reason to skip it. */
  TestSettings takeSettings() {
    unusedRules.clear();
    TestSettings next = settings;
    if (next.skipReason() != null) {
      settings = settings.withSkipReason(null);
    }
    return next;
  }

  void testFor(String name) {
    functionality = name;
    functionalities.putIfAbsent(name, location);
    firstTestsFor = Math.min(firstTestsFor, location.line());
  }

  void define(String implemented, Invocation invocation, @Nullable String gate) {
    unusedNames.remove(implementation);
    if (gate != null) {
      unusedRules.remove(timeoutLine);
    }
    ImplementationSettings said =
        implementations.getOrDefault(implementation, ImplementationSettings.DEFAULT);
    definitions.add(
        new Definition(
            location, implemented, implementation, invocation, gate, settings.timeout(), said));
    functionalities.putIfAbsent(implemented, location);
  }

  /** Names the definitions that follow, and adds to what is known of them. */
  void nameImplementation(String name, ImplementationSettings more) {
    implementation = name;
    unusedNames.put(name, location.line());
    implementations.merge(name, more, ImplementationSettings::and);
  }

  void addBuild(String name, String command) {
    List<HelperCommand> builds = List.of(new HelperCommand(location, command));
    nameImplementation(name, new ImplementationSettings(Concurrency.UNSTATED, builds, List.of()));
  }

  void addSkip(String name, String regex) {
    nameImplementation(
        name, new ImplementationSettings(Concurrency.UNSTATED, List.of(), List.of(regex)));
    compile(regex);
  }

  void addReplacement(boolean isForErrors, String regex, String text) {
    rules = rules.with(Replacements.of(isForErrors, compile(regex), template(text)));
  }

  void compareApartFrom(String regex) {
    rules = rules.withOutput(new TrimmedComparison(compile(regex)));
  }

  void setTimeout(Timeout timeout) {
    settings = settings.withTimeout(timeout);
    timeoutLine = location.line();
  }

  void setArguments(String text) {
    settings = settings.withArguments(ShellWords.split(template(text).text()));
  }

  void addPlaceholder(String text, String regex) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("a placeholder cannot be empty");
    }
    compile(regex);
    rules = rules.withPatterns(rules.patterns().withPlaceholder(text, regex));
  }

  private static Regex compile(String regex) {
    try {
      return Regex.compile(regex);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("bad regex: " + e.getMessage(), e);
    }
  }

  private TextTemplate template(String text) {
    TextTemplate template = new TextTemplate(text);
    template.unknownVariable(false).ifPresent(it -> diagnostics.warning(location.line(), it));
    return template;
  }

  Comparison normalisedBy(String text, boolean isServer) {
    HelperCommand command = new HelperCommand(location, text);
    normalisers.add(command);
    return new NormalisedComparison(command, isServer);
  }

  void skipNext(String reason) {
    settings = settings.withSkipReason(reason);
    skipLine = location.line();
  }

  void include(@Nullable String path, @Nullable String recipe) {
    if (path != null && (path.isEmpty() || path.contains("\0"))) {
      throw new IllegalArgumentException("this is not the name of a file or folder");
    } else if (recipe != null) {
      Recipe.checkName(recipe);
    }
    includes.add(new Include(location, path, recipe));
  }

  void addOptions(String text) {
    options.add(new OptionsPragma(location, text));
  }

  void declareEncoding(String charset) {
    encoding = requireNonNullElse(encoding, new Encoding(location, charset));
  }

  void declareTests(List<String> lines) {
    if (functionality == null) {
      throw new IllegalArgumentException(
          "put `-> Tests for functionality \"NAME\"` before this pragma");
    }
    // The Python tool lets a crash meet an expected error, but it has no such pragma.
    ComparisonRules strict = rules.with(ComparisonRules.Flag.NO_CRASH, true);
    sourcePragmas.add(new SourcePragma(location, lines, functionality, strict, takeSettings()));
  }

  /** Warns of the pragmas that nothing has followed by the end of the document. */
  void finish() {
    for (int line : unusedNames.values()) {
      diagnostics.warning(
          line, "this pragma applies to nothing; put it before the definitions that it is about");
    }
    if (!includes.isEmpty() || ProjectSettings.isProjectFile(location.file())) {
      for (int line : unusedRules) {
        diagnostics.warning(
            line,
            "this pragma applies to no test, since every document starts afresh; put it in the one that has the tests");
      }
    }
    if (settings.skipReason() != null) {
      diagnostics.warning(
          skipLine, "this pragma applies to nothing; put it before the test that it is about");
    }
  }
}
