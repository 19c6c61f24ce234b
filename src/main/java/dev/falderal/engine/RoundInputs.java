package dev.falderal.engine;

import dev.falderal.io.FileNames;
import dev.falderal.io.Glob;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.HelperCommand;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files and commands that a round uses. No report may replace them, and watch mode follows
 * them.
 */
public record RoundInputs(Settings settings, DocumentSet read) {
  /** Those that are known before any document is read. */
  public static RoundInputs of(Settings settings) {
    return new RoundInputs(settings, DocumentSet.of(List.of(), List.of()));
  }

  /** The files and folders that the settings name. In such a folder, only Markdown is read. */
  public List<String> namedPaths() {
    return Lists.concat(settings.documents().paths(), supportFiles());
  }

  /** The folders in which any file may be read. */
  public List<String> folders() {
    Path folder = settings.scenarios() == null ? null : settings.scenarios().folder();
    return folder == null ? List.of() : List.of(folder.toString());
  }

  /**
   * The files that are read, or would be if they existed. A file with no pragma or test is not
   * among them: it may be an earlier report.
   */
  public List<String> files() {
    Set<String> files = new LinkedHashSet<>(supportFiles());
    for (Document document : read.documents()) {
      if (!document.functionalities().isEmpty()) {
        files.add(document.name());
      }
      document.tests().forEach(test -> files.addAll(test.origin().files().get()));
    }
    return List.copyOf(files);
  }

  /** The stored results that are read. Newer results may replace them, but no other report. */
  public List<String> results() {
    Path rerun = settings.plan().rerunFailed();
    return rerun == null ? List.of() : List.of(rerun.toString());
  }

  /** Whether a file may be in use, in a round whose errors may have left some tests unread. */
  public boolean mayInclude(Path file) {
    return Stream.of(namedPaths(), files(), results())
            .flatMap(List::stream)
            .anyMatch(it -> FileNames.isSameFile(file, it))
        || (read.hasErrors()
            && Files.exists(file)
            && globs().stream().anyMatch(it -> Glob.of(it).matchesFile(file)));
  }

  /** Every command that may be run, with {@code %(document-dir)} filled in. */
  public List<String> commands() {
    DefinitionOverrides overrides = settings.plan().overrides();
    List<Definition> definitions = Lists.concat(overrides.added(), overrides.fallbacks());
    List<HelperCommand> commands = new ArrayList<>(read.listings());
    for (Document document : read.documents()) {
      definitions.addAll(document.definitions());
      commands.addAll(document.normalisers());
    }
    definitions.forEach(definition -> commands.addAll(definition.commands()));
    return commands.stream()
        .map(it -> CommandTemplate.withDocumentDir(it.text(), it.location()))
        .distinct()
        .toList();
  }

  /** Globs for the files that would add or change a test. */
  public List<String> globs() {
    return read.globs();
  }

  private List<String> supportFiles() {
    return Lists.concat(
        settings.scenarios() == null ? List.of() : settings.scenarios().preludes(),
        settings.knownFailures() == null
            ? List.of()
            : List.of(settings.knownFailures().file().toString()));
  }
}
