package dev.falderal.cli;

import dev.falderal.document.ProjectSettings;
import dev.falderal.io.FileNames;
import dev.falderal.io.Recipe;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Location;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files, folders and lines that a command names. */
final class PathArguments {
  /** Where specdown keeps documents and their support code. */
  private static final String SCENARIO_FOLDER = "specdown";

  /** Each path without its line. */
  final List<String> files = new ArrayList<>();

  /** The arguments of the form {@code FILE:LINE}. */
  final List<Location> lines = new ArrayList<>();

  /** The folder of scenarios and their support code, if it is used. */
  final @Nullable Path scenarioFolder;

  final @Nullable ProjectSettings project;

  PathArguments(
      CanonicalArguments arguments,
      List<String> recipes,
      @Nullable String reduceTarget,
      boolean readsScenarios,
      @Nullable String projectFile) {
    List<String> words = new ArrayList<>(arguments.paths());
    if (reduceTarget != null) {
      words.add(reduceTarget);
    }
    List<String> recipePaths =
        Lists.map(
            recipes, it -> arguments.inProject(new Recipe(it, BaseFolder.CURRENT).documentName()));
    files.addAll(recipePaths);
    // In a project, a recipe is chosen only if nothing else is.
    List<String> chosen = new ArrayList<>(words.isEmpty() ? recipePaths : List.of());
    for (String word : words) {
      Location place = fileAndLine(word);
      files.add(place.file());
      if (place.file().equals(word)) {
        chosen.add(word);
      } else {
        lines.add(place);
      }
    }

    String folder =
        projectFile == null
            ? SCENARIO_FOLDER
            : BaseFolder.holding(projectFile).resolve(SCENARIO_FOLDER);
    boolean usesFolder =
        readsScenarios
            && (projectFile != null || arguments.paths().isEmpty())
            && new File(folder).isDirectory();
    scenarioFolder = usesFolder ? Path.of(folder) : null;
    List<String> alsoRead = usesFolder ? List.of(folder) : List.of();
    project = projectFile == null ? null : new ProjectSettings(projectFile, alsoRead, chosen);
    files.addAll(project == null ? alsoRead : List.of());
  }

  /** Comes before the values are checked, since a wrong value may have been meant as the path. */
  static void requireOne(CanonicalArguments arguments) throws UsageException {
    boolean readsScenarios = arguments.has("--scenarios") || arguments.has("--export");
    if (!arguments.paths().isEmpty()
        || arguments.has("--reduce")
        || arguments.has("--recipe")
        || arguments.has("--self-test")
        || (readsScenarios && new File(SCENARIO_FOLDER).isDirectory())) {
      return;
    } else if (arguments.has("--merge")) {
      throw new UsageException("name the results to merge");
    }
    List<Option> given = arguments.onCommandLine();
    Option last = given.isEmpty() ? null : given.get(given.size() - 1);
    String advice = readsScenarios ? ", or make a specdown folder" : "";
    if (last != null && last.value() != null && new File(last.value()).exists()) {
      advice += "; " + last.name() + " took '" + last.value() + "' as its value";
    }
    if (!arguments.has("--no-project")) {
      advice += projectBeyondRepository();
    }
    throw new UsageException("name at least one document or folder, or a --recipe" + advice);
  }

  /** A suite that was cloned into a project is a repository, so the search for that ends there. */
  private static String projectBeyondRepository() {
    Path here = FileNames.resolved(".");
    Path outside = FileNames.repositoryOf(here).map(Path::getParent).orElse(null);
    for (Path folder = outside; folder != null; folder = folder.getParent()) {
      Path project = folder.resolve(ProjectSettings.FILE_NAME);
      if (Files.exists(project)) {
        return "; " + here.relativize(project) + " is not used, as it is outside this repository";
      }
    }
    return "";
  }

  /** Splits {@code FILE:LINE}, unless a file has that very name. */
  static Location fileAndLine(String argument) {
    int colon = argument.lastIndexOf(':');
    int line =
        colon > 0 && !new File(argument).exists()
            ? Texts.wholeNumber(argument.substring(colon + 1))
            : -1;
    return line < 0 ? Location.of(argument) : new Location(argument.substring(0, colon), line);
  }
}
