package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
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

  @Override
  public String apply(List<RunResult> results) {
    Location test = results.get(0).test().location();
    List<String> words = new ArrayList<>(List.of(program()));
    words.addAll(options);
    if (scenarios != null) {
      scenarios.allPreludes().forEach(prelude -> words.addAll(List.of("--prelude", prelude)));
    }
    Set<String> paths = new LinkedHashSet<>();
    for (Document document : documents) {
      String name = document.name();
      if (name.equals(test.file()) || !document.definitions().isEmpty()) {
        if (!new File(name).isFile()) {
          return "";
        }
        paths.add(
            (name.startsWith("-") ? "./" : "")
                + name
                + (name.equals(test.file())
                    ? ":" + test.line()
                    : document.tests().isEmpty() ? "" : ":0"));
      }
    }
    words.addAll(paths);
    if (documents.stream()
            .flatMap(document -> document.definitions().stream())
            .filter(it -> it.functionality().equals(results.get(0).test().functionality()))
            .count()
        > results.size()) {
      results.forEach(
          result -> words.addAll(List.of("--implementation", result.implementation().name())));
    }
    return paths.isEmpty()
        ? ""
        : words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  private static String program() {
    File launcher = new File(System.getProperty("falderal.launcher", "falderal"));
    boolean onPath =
        List.of(requireNonNullElse(System.getenv("PATH"), "").split(":"))
            .contains(String.valueOf(launcher.getParent()));
    return onPath ? launcher.getName() : launcher.getPath();
  }
}
