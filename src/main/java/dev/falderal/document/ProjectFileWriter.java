package dev.falderal.document;

import dev.falderal.io.CallersFolder;
import dev.falderal.io.Recipe;
import dev.falderal.model.Definition;
import dev.falderal.model.Invocation;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.List;
import java.util.Optional;

/** Makes the text of a new project file. */
public final class ProjectFileWriter {
  private final StringBuilder text = new StringBuilder();

  private ProjectFileWriter() {}

  /** Throws {@link IllegalArgumentException}, with a message, if no pragma can hold some text. */
  public static String write(
      List<Definition> definitions, List<String> paths, List<String> options) {
    ProjectFileWriter file = new ProjectFileWriter();
    file.text.append("# Tests\n\nRun `falderal` in this folder, or in any below it.\n");
    definitions.forEach(file::define);
    paths.forEach(file::include);
    if (!options.isEmpty()) {
      file.add("Options are \"...\"", List.of(Texts.shellWords(options)));
    }
    return file.text.toString();
  }

  private void define(Definition definition) {
    add("Implementation \"...\"", List.of(definition.name()));
    Invocation invocation = definition.invocation();
    String shape =
        invocation instanceof Invocation.ShellServer ? PragmaForm.SERVER : PragmaForm.COMMAND;
    List<String> values = List.of(definition.functionality(), invocation.command());
    if (definition.gate() == null) {
      add(shape, values);
    } else {
      add(shape + PragmaForm.GATE, Lists.concat(values, List.of(definition.gate())));
    }
  }

  private void include(String path) {
    Recipe recipe = Recipe.of(path);
    if (recipe != null && !recipe.folder().isCurrent()) {
      add("Include recipe \"...\" in \"...\"", List.of(recipe.name(), recipe.folder().path()));
      return;
    }
    Optional<String> name =
        recipe != null ? Optional.of(recipe.name()) : Recipe.nameOfInstalled(path);
    if (name.isPresent()) {
      add("Include recipe \"...\"", List.of(name.get()));
    } else {
      add("Include \"...\"", List.of(CallersFolder.SAME.toProject(path)));
    }
  }

  /** A pragma has no escapes, so it is read back to see that it says what is meant. */
  private void add(String shape, List<String> values) {
    String pragma = shape.replace("...", "%s").formatted(values.toArray());
    Pragma read = PragmaParser.parse(pragma, 0, false);
    if (read.form() == null
        || !read.form().shape().equals(shape)
        || !read.values().equals(values)
        || !Texts.visible(pragma).equals(pragma)
        || pragma.contains("\n")) {
      throw new IllegalArgumentException(
          "no pragma can hold this; write it on one line, or put it in a script: "
              + Texts.oneLine(pragma, 200));
    }
    text.append("\n    -> ").append(pragma).append('\n');
  }
}
