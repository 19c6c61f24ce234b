package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.falderal.document.DocumentFile;
import dev.falderal.document.DocumentSource;
import dev.falderal.io.Resources;
import dev.falderal.model.Definition;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.scenario.ScenarioLanguage;
import dev.falderal.scenario.ScenarioSource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The documents and preludes that the command line names. */
final class Inputs {
  private static final String SELF_TEST = "self-test.md";

  /** Where specdown keeps documents and their support code. */
  private static final String SCENARIO_FOLDER = "specdown";

  /**
   * What was read.
   *
   * @param documents those of the sources, with any scenarios added
   * @param problems those that are no document's own
   */
  record Reading(List<DocumentFile> sources, List<Document> documents, List<Diagnostic> problems) {}

  private final List<String> paths = new ArrayList<>();
  private final List<Location> lines = new ArrayList<>();
  private final List<String> preludes;
  private final @Nullable ScenarioLanguage language;
  private final boolean usesScenarioFolder;
  private final boolean selfTest;
  private final InputStream standardInput;

  Inputs(Options options, InputStream standardInput) throws UsageException {
    String languageName =
        options.scenarios == null && options.export != null ? "js" : options.scenarios;
    this.language = languageName == null ? null : ScenarioLanguage.named(languageName);
    this.preludes = options.preludes;
    this.selfTest = options.selfTest;
    this.standardInput = standardInput;
    this.usesScenarioFolder =
        options.paths.isEmpty() && language != null && new File(SCENARIO_FOLDER).isDirectory();
    for (String path : usesScenarioFolder ? List.of(SCENARIO_FOLDER) : options.paths) {
      int colon = path.lastIndexOf(':');
      int line =
          colon > 0 && !new File(path).exists()
              ? SettingsParser.number(path.substring(colon + 1))
              : -1;
      paths.add(line < 0 ? path : path.substring(0, colon));
      if (line >= 0) {
        lines.add(new Location(path.substring(0, colon), line));
      }
    }
    if (paths.isEmpty() && !selfTest) {
      throw new UsageException(
          options.merge
              ? "name the results to merge"
              : "name at least one document or folder"
                  + (language == null ? "" : ", or make a specdown folder")
                  + swallowedPath(options));
    }
  }

  private static String swallowedPath(Options options) {
    List<String> last =
        options.written.isEmpty() ? List.of() : options.written.get(options.written.size() - 1);
    return last.size() == 2 && new File(last.get(1)).exists()
        ? "; " + last.get(0) + " took '" + last.get(1) + "' as its value"
        : "";
  }

  /** The files and folders of documents. */
  List<String> paths() {
    return paths;
  }

  /** The folder of documents and preludes, if it is being read for want of a path. */
  Optional<String> scenarioFolder() {
    return usesScenarioFolder ? Optional.of(SCENARIO_FOLDER) : Optional.empty();
  }

  /** What was named as {@code FILE:LINE}. */
  List<Location> lines() {
    return lines;
  }

  List<Definition> fallbacks() {
    return language == null ? List.of() : language.obviousDefinitions();
  }

  /** The preludes that were named, and then those of the scenario folder as it is now. */
  List<String> preludes() {
    List<String> files = new ArrayList<>(preludes);
    if (usesScenarioFolder && language != null) {
      try {
        files.addAll(language.sourcesUnder(Path.of(SCENARIO_FOLDER)));
      } catch (IOException toldOfWhenItsDocumentsAreRead) {
        return files;
      }
    }
    return files;
  }

  ScenarioSource scenarios() throws InvalidSuiteException {
    return ScenarioSource.of(requireNonNull(language), preludes());
  }

  /** Reads them afresh. */
  Reading read() throws InvalidSuiteException {
    DocumentSource files = new DocumentSource(standardInput);
    for (String path : paths) {
      files.read(path);
    }
    List<DocumentFile> sources = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (DocumentFile source : files.sources()) {
      // A file is named once for each of its lines. Otherwise, twice means twice.
      if (seen.add(Location.plain(source.document().name())) || lines.isEmpty()) {
        sources.add(source);
      }
    }
    if (selfTest) {
      sources.add(
          DocumentFile.parse(SELF_TEST, Resources.read(Inputs.class, SELF_TEST).getBytes(UTF_8)));
    }
    List<Document> documents = new ArrayList<>();
    for (DocumentFile source : sources) {
      documents.add(source.document());
    }
    List<Diagnostic> problems = new ArrayList<>(files.problems());
    if (language != null) {
      documents.replaceAll(scenarios()::addTo);
      if (documents.stream().flatMap(it -> it.tests().stream()).noneMatch(Test::isScenario)) {
        problems.add(
            Diagnostic.error(
                null,
                "no tests: the documents have no "
                    + language.name()
                    + " code, fenced or indented"));
      }
    }
    return new Reading(sources, documents, problems);
  }
}
