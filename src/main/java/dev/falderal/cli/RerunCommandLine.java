package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.Regex;
import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.model.TestOrigin;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.text.Texts;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the command that runs one test again, as it was run this time. */
final class RerunCommandLine implements Function<List<RunResult>, String> {
  /** The options that can change a verdict. */
  static final List<String> REPEATED =
      List.of(
          "--as",
          "--functionality",
          "--clear-functionality",
          "--skip-functionality",
          "--cavalier",
          "--exact-error",
          "--timeout",
          "--max-output",
          "--known-failures",
          "--scenarios",
          "--reference");

  private final List<String> options;
  private final @Nullable ScenarioSettings scenarios;
  private final List<Document> documents;

  /** The locations that hold different tests. They are found when first needed. */
  private @Nullable Set<Location> sharedLocations;

  RerunCommandLine(
      List<String> options, @Nullable ScenarioSettings scenarios, List<Document> documents) {
    this.options = options;
    this.scenarios = scenarios;
    this.documents = documents;
  }

  static List<String> optionsToRepeat(CanonicalArguments arguments) {
    List<String> words = new ArrayList<>();
    for (CanonicalArguments.Option option : arguments.onCommandLine()) {
      boolean undoesExactError =
          option.name().equals("--substring-error") && arguments.has("--exact-error");
      if (undoesExactError || REPEATED.contains(option.name())) {
        words.addAll(option.words());
      }
    }
    return words;
  }

  @Override
  public String apply(List<RunResult> results) {
    Test test = results.get(0).test();
    List<String> paths = paths(test.origin());
    if (paths.isEmpty()) {
      return "";
    }
    List<String> words = new ArrayList<>(List.of(program()));
    words.addAll(options);
    if (scenarios != null) {
      scenarios.allPreludes().forEach(prelude -> words.addAll(List.of("--prelude", prelude)));
    }
    words.addAll(paths);
    if (sharesItsLine(test)) {
      words.addAll(List.of("--filter", "^" + Regex.quote(test.description()) + "$"));
    }
    long defined =
        documents.stream()
            .flatMap(document -> document.definitions().stream())
            .filter(it -> it.functionality().equals(test.functionality()))
            .count();
    if (defined > results.size() && !test.needsAgreement()) {
      results.forEach(
          result -> words.addAll(List.of("--implementation", result.implementation().name())));
    }
    return Texts.shellWords(words);
  }

  /** The arguments that give the test and the definitions, or none if one of those is no file. */
  private List<String> paths(TestOrigin test) {
    Set<String> paths = new LinkedHashSet<>();
    for (Document document : documents) {
      if (document.name().equals(test.declaration().location().file())
          || !document.definitions().isEmpty()) {
        if (!new File(document.name()).isFile()) {
          return List.of();
        }
        paths.add(FileNames.asOperand(argumentFor(document, test)));
      }
    }
    if (!paths.isEmpty()) {
      paths.add(FileNames.asOperand(test.argument().toString()));
    }
    return List.copyOf(paths);
  }

  /** The argument that reads a document, and runs none of its other tests. */
  private static String argumentFor(Document document, TestOrigin test) {
    Location own = test.argument();
    if (own.file().equals(document.name())) {
      return own.toString();
    }
    // Naming a test file is enough to leave out what `Tests are` pragmas declare.
    boolean namesTestFile = !own.file().equals(test.declaration().location().file());
    boolean wouldRunOthers =
        document.sourcePragmas().isEmpty() ? !document.tests().isEmpty() : !namesTestFile;
    return wouldRunOthers ? document.name() + ":0" : document.name();
  }

  private boolean sharesItsLine(Test test) {
    if (sharedLocations == null) {
      sharedLocations = new HashSet<>();
      Map<Location, Test> first = new HashMap<>();
      for (Document document : documents) {
        for (Test other : document.tests()) {
          Test earlier = first.putIfAbsent(other.location(), other);
          if (earlier != null && !earlier.description().equals(other.description())) {
            sharedLocations.add(other.location());
          }
        }
      }
    }
    return sharedLocations.contains(test.location());
  }

  private static String program() {
    File launcher = new File(System.getProperty("falderal.launcher", "falderal"));
    boolean onPath =
        List.of(requireNonNullElse(System.getenv("PATH"), "").split(":"))
            .contains(String.valueOf(launcher.getParent()));
    return onPath ? launcher.getName() : launcher.getPath();
  }
}
