package dev.falderal.io;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.BaseFolder;
import dev.falderal.model.Location;
import dev.falderal.text.Texts;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A document that comes with the installation, at work on the suite in one folder. It goes by a
 * name such as {@code vendor/book/@recipes/jlox.md}, which is the same on every machine.
 */
public record Recipe(String name, BaseFolder folder) {
  private static final String FOLDER = "@recipes/";
  private static final String EXTENSION = ".md";

  /** The recipe that the name of a document stands for, if it stands for one. */
  public static @Nullable Recipe of(String document) {
    String file = FileNames.withoutFolder(document);
    if (!("/" + document).endsWith("/" + FOLDER + file)
        || !file.endsWith(EXTENSION)
        || new File(document).exists()) {
      return null;
    }
    BaseFolder folder = BaseFolder.holding(FileNames.folder(document));
    return new Recipe(FileNames.withoutExtension(file), folder);
  }

  /** Where a document's globs, listings and normalisers start. */
  public static BaseFolder workingFolder(Location pragma, BaseFolder project) {
    Recipe recipe = of(pragma.file());
    return recipe == null ? project : recipe.folder;
  }

  String installedFile() {
    return new File(installed(), name + EXTENSION).getPath();
  }

  /** The recipe that a file of the installation is, if it is one. */
  public static Optional<String> nameOfInstalled(String file) {
    return names().stream()
        .filter(it -> FileNames.isSameFile(new File(installed(), it + EXTENSION).toPath(), file))
        .findFirst();
  }

  public String documentName() {
    return folder.resolve(FOLDER + name + EXTENSION);
  }

  /** Throws {@link IllegalArgumentException}, with a message for the user, if there is none. */
  public static void checkName(String name) {
    List<String> names = names();
    if (!names.contains(name)) {
      String others =
          names.isEmpty()
              ? "recipes come with an installation, whose folder the system property falderal.home must name"
              : "the recipes are " + String.join(", ", names);
      throw new IllegalArgumentException(
          "there is no recipe \"" + Texts.oneLine(name, 40) + "\"; " + others);
    }
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (String file : requireNonNullElse(installed().list(), new String[0])) {
      if (file.endsWith(EXTENSION)) {
        names.add(FileNames.withoutExtension(file));
      }
    }
    Collections.sort(names);
    return names;
  }

  /** The launcher sets this property. */
  private static File installed() {
    return new File(System.getProperty("falderal.home", "/nonexistent"), "doc/recipes");
  }
}
