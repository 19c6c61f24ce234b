package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.engine.Settings;
import dev.falderal.model.Document;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.report.RerunCommands;
import dev.falderal.scenario.ScenarioSettings;
import dev.falderal.text.Texts;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the shortest command that makes some runs again, as they were made this time. */
final class RerunCommandLine implements RerunCommands {
  private final RerunOptions options;
  private final Settings settings;
  private final List<Document> documents;
  private final SuiteResults suite;

  /** The documents are all that were read, with or without tests. */
  RerunCommandLine(
      RerunOptions options, Settings settings, List<Document> documents, SuiteResults suite) {
    this.options = options;
    this.settings = settings;
    this.documents = documents;
    this.suite = suite;
  }

  @Override
  public String forTest(List<RunResult> results) {
    Test test = results.get(0).test();
    return command(
        results,
        test.needsAgreement(),
        it -> it.location().equals(test.location()),
        selection -> selection.ofTest(test));
  }

  @Override
  public String forSection(
      List<RunResult> results, List<String> headings, Predicate<Test> isInSection) {
    return command(
        results, true, isInSection, selection -> selection.ofSection(headings, isInSection));
  }

  /** Returns nothing if a document is no file, or if no printable arguments select the tests. */
  private String command(
      List<RunResult> results,
      boolean hasOtherRuns,
      Predicate<Test> isSelected,
      Function<RerunSelection, List<String>> select) {
    RerunImplementations implementations =
        new RerunImplementations(options, settings.plan().overrides().added(), suite, results);
    Set<String> declaring =
        results.stream().map(it -> it.test().declaredAt().file()).collect(Collectors.toSet());
    List<Document> needed =
        documents.stream()
            .filter(it -> declaring.contains(it.name()) || implementations.needs(it))
            .toList();
    if (needed.isEmpty() || !needed.stream().allMatch(it -> new File(it.name()).isFile())) {
      return "";
    }
    RerunSelection selection = new RerunSelection(needed, documents);
    List<String> paths = select.apply(selection);
    if (paths.isEmpty()) {
      return "";
    }

    List<String> words = new ArrayList<>(List.of(program()));
    words.addAll(options.words(RerunOptions.FOR_VERDICTS));
    words.addAll(options.words(hasOtherRuns ? RerunOptions.FOR_OTHER_RUNS : List.of()));
    ScenarioSettings scenarios = settings.scenarios();
    if (scenarios != null
        && results.stream()
            .anyMatch(it -> it.test().functionality().equals(scenarios.language().name()))) {
      words.addAll(options.words(List.of("--scenarios")));
      scenarios.allPreludes().forEach(prelude -> words.addAll(List.of("--prelude", prelude)));
    }
    words.addAll(implementations.words(needed, selection.functionalitiesOf(isSelected)));
    words.addAll(paths);
    String line = (options.clearsInherited() ? "FALDERAL_OPTS= " : "") + Texts.shellWords(words);
    // A report spells control characters out, which would make it another command.
    return Texts.visible(line).equals(line) ? line : "";
  }

  private static String program() {
    File launcher = new File(System.getProperty("falderal.launcher", "falderal"));
    boolean onPath =
        List.of(requireNonNullElse(System.getenv("PATH"), "").split(":"))
            .contains(String.valueOf(launcher.getParent()));
    return onPath ? launcher.getName() : launcher.getPath();
  }
}
