package dev.falderal.document;

import dev.falderal.io.FileNames;
import dev.falderal.io.Recipe;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Location;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An {@code Include} pragma.
 *
 * @param written the path of the documents or of the recipe's suite, or null if it gives none
 */
record Include(Location location, @Nullable String written, @Nullable String recipe) {

  /** The path to read. It is spelt the same whichever document leads to it. */
  String path(BaseFolder project) {
    String target = written == null ? "." : normalised(written, project);
    if (recipe == null) {
      return FileNames.asOperand(project.resolve(target));
    }
    BaseFolder folder = target.equals(".") ? project : new BaseFolder(project.resolve(target));
    return new Recipe(recipe, folder).documentName();
  }

  private String normalised(String name, BaseFolder project) {
    Path path = Path.of(project.relativize(location.file())).resolveSibling(name);
    String normal = path.normalize().toString().isEmpty() ? "." : path.normalize().toString();
    // After a symbolic link, `..` leads to the parent of the link's target.
    Path meant = FileNames.resolved(project.resolve(path.toString()));
    return FileNames.resolved(project.resolve(normal)).equals(meant) ? normal : path.toString();
  }
}
