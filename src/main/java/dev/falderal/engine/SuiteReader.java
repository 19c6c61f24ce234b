package dev.falderal.engine;

import dev.falderal.document.DocumentSettings;
import dev.falderal.document.DocumentSource;
import dev.falderal.document.PragmaForm;
import dev.falderal.document.ProjectSettings;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.io.FileNames;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.IncludeGraph;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.Timeout;
import dev.falderal.plan.Planner;
import dev.falderal.scenario.ScenarioSource;
import dev.falderal.source.ProjectPaths;
import dev.falderal.source.SourceReader;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Reads the documents of one round, and then the tests that their pragmas declare. */
final class SuiteReader {
  private final Settings settings;
  private final ImplementationRunner runner;
  private final DocumentSource source;

  /** The sources may be read twice, and a listing may be slow. */
  private final Map<Location, Outcome> listings = new HashMap<>();

  SuiteReader(Settings settings, ImplementationRunner runner) {
    this.settings = settings;
    this.runner = runner;
    this.source = new DocumentSource(settings.documents());
  }

  /** Calls {@code beforeCommands} once nothing more will be read from standard input. */
  DocumentSet read(Runnable beforeCommands) {
    List<String> paths = settings.documents().paths();
    ProjectSettings project = settings.documents().project();
    if (project == null) {
      DocumentSet documents = parse(paths);
      beforeCommands.run();
      return withSources(documents, paths).numbered();
    }
    List<String> first = new ArrayList<>(project.paths());
    if (paths.contains(DocumentSource.STANDARD_INPUT)) {
      first.add(DocumentSource.STANDARD_INPUT);
    }
    DocumentSet documents = parse(first);
    beforeCommands.run();
    DocumentSet own = withSources(documents, List.of());
    return (paths.isEmpty() ? own : choose(own, project)).numbered();
  }

  /** Adds documents to those that have been read. It runs none of their commands. */
  DocumentSet parse(List<String> paths) {
    DocumentSet documents = source.read(paths);
    return settings.scenarios() == null
        ? documents
        : new ScenarioSource(settings.scenarios()).addTo(documents);
  }

  /**
   * A named file may turn out to be another document's test, and an {@code Include} in it only
   * text.
   */
  private DocumentSet withSources(DocumentSet documents, List<String> arguments) {
    DocumentSet all = readSources(documents, arguments);
    IncludeGraph includes = documents.includes();
    Set<String> testFiles = new HashSet<>();
    for (String name : includes.named()) {
      if (includes.hasIncludes(name) && isTestOfAnother(name, all)) {
        testFiles.add(name);
      }
    }
    return testFiles.isEmpty()
        ? all
        : readSources(documents.withoutIncludesOf(testFiles), arguments);
  }

  private static boolean isTestOfAnother(String file, DocumentSet read) {
    Set<String> others =
        read.includes().reachableFrom(read.includes().named(), it -> !it.equals(file));
    Path path = FileNames.normalised(file);
    return !others.isEmpty()
        && read.tests().stream()
            .anyMatch(
                it ->
                    others.contains(it.declaredAt().file())
                        && FileNames.normalised(it.location().file()).equals(path));
  }

  private DocumentSet readSources(DocumentSet documents, List<String> arguments) {
    var implementations = Planner.implementationNames(documents, settings.plan());
    BaseFolder folder = settings.documents().baseFolder();
    return new SourceReader(PragmaForm.SOURCES, this::list, implementations, folder)
        .addTo(documents, arguments);
  }

  /** Reading goes on after a signal, since only its end shows which files no report may replace. */
  private Outcome list(HelperCommand command, Timeout timeout) {
    try {
      return listings.computeIfAbsent(command.location(), it -> runner.list(command, timeout));
    } catch (CancellationException e) {
      return Outcome.aborted("it was interrupted");
    }
  }

  /** Adds the paths that are outside the project, and records which tests the paths choose. */
  private DocumentSet choose(DocumentSet own, ProjectSettings project) {
    ProjectPaths inside = new ProjectPaths(own);
    List<String> outside = new ArrayList<>(settings.documents().paths());
    outside.removeIf(it -> it.equals(DocumentSource.STANDARD_INPUT) || inside.contains(it));
    DocumentSet all = outside.isEmpty() ? own : withSources(parse(outside), outside);
    ProjectPaths paths = outside.isEmpty() ? inside : new ProjectPaths(all);

    List<String> chosen = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>(all.problems());
    for (String path : project.chosen()) {
      boolean isStandardInput = path.equals(DocumentSource.STANDARD_INPUT);
      String name = isStandardInput ? Location.STANDARD_INPUT : path;
      boolean isAdded = isStandardInput || outside.contains(path);
      if (!isAdded || !paths.onlyDefines(name)) {
        chosen.add(name);
      }
      if (!isAdded && new File(path).isDirectory()) {
        problems.addAll(notIncluded(paths.unreadIn(path)));
      }
    }
    return all.with(all.documents(), problems).withTestPaths(paths.testPathsFor(chosen));
  }

  /**
   * A note for each of these files that would have added to the round, had there been no project.
   */
  private List<Diagnostic> notIncluded(List<String> files) {
    var alone =
        new DocumentSource(DocumentSettings.of(files, settings.documents().parsing().rules()));
    String message = "it is left out, as the project does not include it; name it to use it";
    return alone.read(files).documents().stream()
        .filter(it -> !it.functionalities().isEmpty() && files.contains(it.name()))
        .map(it -> Diagnostic.note(Location.of(it.name()), message))
        .toList();
  }
}
