package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.Regex;
import dev.falderal.io.FileNames;
import dev.falderal.model.Document;
import dev.falderal.model.ExternalOrigin;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.Test;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.shell.ShellWords;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the command that runs one test again, as it was run this time. */
record RerunCommandLine(
    List<String> options, @Nullable ScenarioSettings scenarios, List<Document> documents)
    implements Function<List<RunResult>, String> {

  /** The options that can change a verdict. */
  static final List<String> REPEATED =
      List.of(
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
    List<String> paths = paths(test);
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
      words.addAll(List.of("--filter", "^" + Regex.quote(test.origin().description()) + "$"));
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
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  /** The arguments that give the test and the definitions, or none if one of those is no file. */
  private List<String> paths(Test test) {
    Location declared = test.origin().declaredAt();
    boolean hasOwnFile = !test.location().equals(declared);
    Set<String> paths = new LinkedHashSet<>();
    for (Document document : documents) {
      String name = document.name();
      if (name.equals(declared.file()) || !document.definitions().isEmpty()) {
        if (!new File(name).isFile()) {
          return List.of();
        }
        boolean hasTests = !document.tests().isEmpty() || !document.sources().isEmpty();
        paths.add(
            FileNames.asOperand(name)
                + (hasOwnFile && !document.sources().isEmpty()
                    ? ""
                    : name.equals(declared.file()) ? ":" + declared.line() : hasTests ? ":0" : ""));
      }
    }
    if (hasOwnFile && !paths.isEmpty()) {
      paths.add(
          FileNames.asOperand(
              test.origin().isWholeFile() ? test.location().file() : test.location().toString()));
    }
    return List.copyOf(paths);
  }

  /** A listing need not give each of its tests a line of its own. */
  private boolean sharesItsLine(Test test) {
    ExternalOrigin external = test.origin().external();
    return external != null
        && external.kind() == ExternalOrigin.Kind.LISTED
        && documents.stream()
                .flatMap(it -> it.tests().stream())
                .filter(it -> it.location().equals(test.location()))
                .count()
            > 1;
  }

  private static String program() {
    File launcher = new File(System.getProperty("falderal.launcher", "falderal"));
    boolean onPath =
        List.of(requireNonNullElse(System.getenv("PATH"), "").split(":"))
            .contains(String.valueOf(launcher.getParent()));
    return onPath ? launcher.getName() : launcher.getPath();
  }
}
