package dev.falderal.cli;

import dev.falderal.document.DocumentSource;
import dev.falderal.document.ProjectFileWriter;
import dev.falderal.document.ProjectSettings;
import dev.falderal.engine.Engine;
import dev.falderal.engine.Settings;
import dev.falderal.io.IoErrors;
import dev.falderal.io.UserFiles;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.FileEdit;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.plan.DefinitionOverrides;
import dev.falderal.plan.OptionMismatchException;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Runs {@code --init}: writes the project file that does what the rest of the command line does.
 */
record InitCommand(CanonicalArguments arguments, Console console) {
  private static final String FILE = ProjectSettings.FILE_NAME;

  boolean run(ShutdownHook shutdown) throws UsageException {
    if (!arguments.has("--recipe")
        && !arguments.has("--scenarios")
        && arguments.paths().isEmpty()) {
      throw new UsageException(
          "--init saves the rest of its command line, as in: falderal --init --recipe jlox --run './lox %(test-body-file)'");
    } else if (!UserFiles.isAbsent(FILE)) {
      throw new UsageException(FILE + " is already there; edit it, or remove it first");
    }
    List<String> options = options();
    CommandSettings settings = new SettingsParser(arguments, null).parse(console.in());
    checkPaths(settings.engine());
    DiagnosticPrinter messages = new DiagnosticPrinter(console, settings.warnings());
    try (Engine engine = new Engine(settings.engine(), shutdown.cancellation(), messages)) {
      DocumentSet read = engine.read(shutdown::workBegins);
      read.check().forEach(messages);
      if (!read.testPaths().isEmpty()) {
        throw choosesTests(read.testPaths().get(0));
      }
      DefinitionOverrides overrides = settings.engine().plan().overrides();
      overrides.checkRunOption(read.documents());
      List<Definition> definitions = overrides.addedFor(read.documents());
      checkNames(definitions, read);
      save(ProjectFileWriter.write(definitions, settings.engine().documents().paths(), options));
      messages.finish();
      return true;
    } catch (InvalidSuiteException e) {
      messages.reject(e);
      return false;
    } catch (OptionMismatchException | IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      return false;
    }
  }

  /** The words of the options that have no pragma of their own. */
  private List<String> options() throws UsageException {
    if (arguments.has("--clear-functionality")
        && (arguments.has("--functionality") || arguments.has("--run"))) {
      throw new UsageException(
          "--init cannot save -c, which would drop the project's own implementations too");
    }
    List<String> words = new ArrayList<>();
    for (Option option : arguments.given()) {
      String name = option.name();
      if (List.of("--init", "--no-project").contains(name)
          || ProjectOptions.HAVE_PRAGMAS.contains(name)) {
        continue;
      } else if (ProjectOptions.REFUSED.contains(name)
          || ProjectOptions.FOR_ONE_ROUND.contains(name)) {
        throw new UsageException("--init cannot be used with " + name);
      }
      words.addAll(option.shortWords());
    }
    return words;
  }

  private static void checkPaths(Settings settings) throws UsageException {
    List<Location> lines = settings.plan().selection().lines();
    if (!lines.isEmpty()) {
      throw choosesTests(lines.get(0).toString());
    } else if (settings.documents().paths().contains(DocumentSource.STANDARD_INPUT)) {
      throw new UsageException("--init cannot save standard input; name a file");
    }
  }

  /** Equal names are numbered in order, and a project's own definitions come first. */
  private static void checkNames(List<Definition> added, DocumentSet read) throws UsageException {
    Set<String> names = Lists.distinct(added, Definition::name);
    for (Document document : read.documents()) {
      for (Definition definition : document.definitions()) {
        if (names.contains(definition.name())
            && added.stream().anyMatch(it -> it.mayImplement(definition.functionality()))) {
          throw new UsageException(
              definition.location()
                  + " defines \""
                  + definition.name()
                  + "\" too; give --as another name");
        }
      }
    }
  }

  private static UsageException choosesTests(String path) {
    return new UsageException(
        "a project holds whole suites; leave " + path + " out, and name it when you run them");
  }

  private void save(String text) throws InvalidSuiteException {
    try {
      if (!UserFiles.apply(List.of(new FileEdit(FILE, null, text)))) {
        throw new IOException("it is already there");
      }
      console.print(out -> out.write("wrote " + FILE + "; now `falderal` runs its tests\n"));
    } catch (IOException e) {
      throw new InvalidSuiteException(Location.of(FILE), "cannot write it: " + IoErrors.of(e));
    }
  }
}
