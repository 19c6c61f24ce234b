package dev.falderal.engine;

import static dev.falderal.shell.CommandVariable.TEST_DIR;

import dev.falderal.glob.Glob;
import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileNames;
import dev.falderal.io.Recipe;
import dev.falderal.model.Action;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.HelperCommand;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.shell.CommandTemplate;
import dev.falderal.shell.ReferencedFiles;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The files and commands that a round uses. They are watched, and no report may replace them. */
public record RoundInputs(Settings settings, DocumentSet read) {
  /** The inputs that the settings alone name. */
  public static RoundInputs beforeReading(Settings settings) {
    return new RoundInputs(settings, DocumentSet.EMPTY);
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
      if (read.isPartOfSuite(document)) {
        files.add(DocumentNames.fileOf(document.name()));
      }
      document.tests().forEach(test -> files.addAll(test.origin().files()));
    }
    return List.copyOf(files);
  }

  /** The stored results that are read. Newer results may replace them, but no other report. */
  public List<String> results() {
    List<String> files = new ArrayList<>();
    if (settings.plan().rerunFailed() != null) {
      files.add(settings.plan().rerunFailed().toString());
    }
    if (settings.baseline() != null) {
      files.add(settings.baseline().toString());
    }
    if (settings.plan().action() == Action.MERGE) {
      files.addAll(settings.documents().paths());
    }
    return files;
  }

  /** The existing files that commands name, such as scripts. */
  public List<String> scripts() {
    return commands().stream()
        .flatMap(command -> ReferencedFiles.in(command, System.getenv()).stream())
        .filter(Files::isRegularFile)
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** Whether a listing may have failed, and so left the files that it names unknown. */
  public boolean mayLackListedFiles() {
    return !read.listings().isEmpty() && read.hasErrors();
  }

  /** Whether a file may be in use, in a round whose errors may have left some tests unread. */
  public boolean mayInclude(Path file) {
    List<String> known = Lists.concat(namedPaths(), Lists.concat(files(), scripts()));
    return known.stream().anyMatch(it -> FileNames.isSameFile(file, it))
        || (read.hasErrors()
            && Files.exists(file)
            && read.globs().stream().anyMatch(it -> Glob.of(it).matchesFile(file)));
  }

  /**
   * Every command that may be run, with {@code %(document-dir)} and each {@code %(test-dir)} filled
   * in. The words of an {@code Arguments are} count as one more.
   */
  public List<String> commands() {
    Set<String> commands = new LinkedHashSet<>();
    for (HelperCommand written : writtenCommands()) {
      BaseFolder base = Recipe.workingFolder(written.location(), BaseFolder.CURRENT);
      String start = base.isCurrent() ? "" : "cd " + Texts.shellWord(base.path()) + "\n";
      String command = start + CommandTemplate.withDocumentDir(written);
      commands.add(command);
      if (command.contains(TEST_DIR.spelling())) {
        for (String folder :
            Lists.distinct(read.tests(), it -> FileNames.folder(it.origin().ownFile()))) {
          commands.add(CommandTemplate.with(command, TEST_DIR, FileNames.absolute(folder)));
        }
      }
    }
    read.tests().stream()
        .map(test -> test.settings().arguments())
        .filter(it -> !it.isEmpty())
        .distinct()
        .forEach(it -> commands.add(Texts.shellWords(it)));
    return List.copyOf(commands);
  }

  private List<HelperCommand> writtenCommands() {
    DefinitionOverrides overrides = settings.plan().overrides();
    List<Definition> definitions = Lists.concat(overrides.added(), overrides.fallbacks());
    List<HelperCommand> commands = new ArrayList<>(read.listings());
    for (Document document : read.documents()) {
      definitions.addAll(document.definitions());
      commands.addAll(document.normalisers());
    }
    definitions.forEach(definition -> commands.addAll(definition.commands()));
    return commands;
  }

  private List<String> supportFiles() {
    List<String> files = new ArrayList<>();
    if (settings.documents().project() != null) {
      files.add(settings.documents().project().file());
    }
    if (settings.scenarios() != null) {
      files.addAll(settings.scenarios().preludes());
    }
    if (settings.knownFailures() != null) {
      files.add(settings.knownFailures().file().toString());
    }
    return files;
  }
}
