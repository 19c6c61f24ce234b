package dev.falderal.document;

import dev.falderal.io.FileNames;
import dev.falderal.model.Location;
import java.nio.file.Path;

/** An {@code Include} pragma, with its path as it is written. */
record Include(Location location, String written) {

  /** The path from the current folder. It is spelt the same whichever document leads to it. */
  String path() {
    Path path = Path.of(location.file()).resolveSibling(written);
    String normal = path.normalize().toString().isEmpty() ? "." : path.normalize().toString();
    // After a symbolic link, `..` leads to the parent of the link's target.
    boolean isSame = FileNames.resolved(normal).equals(FileNames.resolved(path.toString()));
    return FileNames.asOperand(isSame ? normal : path.toString());
  }
}
