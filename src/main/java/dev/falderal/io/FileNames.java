package dev.falderal.io;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes the names of files apart, and finds the paths that they stand for. */
public final class FileNames {
  private FileNames() {}

  /** The last extension with its dot, or nothing. */
  public static String extension(String file) {
    int dot = file.lastIndexOf('.');
    return dot > file.lastIndexOf('/') + 1 ? file.substring(dot) : "";
  }

  public static String withoutExtension(String file) {
    return file.substring(0, file.length() - extension(file).length());
  }

  public static String withoutFolder(String file) {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  /** The names in a path, outermost first. */
  public static List<String> names(String path) {
    List<String> names = new ArrayList<>(List.of(path.split("/", -1)));
    names.removeIf(String::isEmpty);
    return List.copyOf(names);
  }

  /** The folder that holds a file, which is {@code .} for a bare name. */
  public static String folder(String file) {
    int slash = file.lastIndexOf('/');
    return slash < 0 ? "." : file.substring(0, Math.max(1, slash));
  }

  /** The name as an argument of a command, which would take a leading dash for an option. */
  public static String asOperand(String file) {
    return file.startsWith("-") ? "./" + file : file;
  }

  /** The name that leads to the same file from any folder. */
  public static String absolute(String file) {
    return new File(Location.plain(file)).getAbsolutePath();
  }

  /** The absolute path without dots. A name that no file can have gives the empty path. */
  public static Path normalised(String file) {
    try {
      return Path.of(file).toAbsolutePath().normalize();
    } catch (InvalidPathException noSuchName) {
      return Path.of("");
    }
  }

  /** The normalised path of a file, and then that of each folder above it. */
  public static List<Path> withFolders(String file) {
    List<Path> paths = new ArrayList<>();
    for (Path path = normalised(file); path != null; path = path.getParent()) {
      paths.add(path);
    }
    return paths;
  }

  /** The nearest folder that holds {@code .git}, from a real path upward. */
  public static Optional<Path> repositoryOf(Path folder) {
    return withFolders(folder.toString()).stream()
        .filter(it -> Files.exists(it.resolve(".git")))
        .findFirst();
  }

  public static boolean isIn(String file, String fileOrFolder) {
    return normalised(file).startsWith(normalised(fileOrFolder));
  }

  /** One path for all the spellings of a file's name, and for all symbolic links to it. */
  public static Path resolved(String file) {
    try {
      return Path.of(new File(file).getCanonicalPath());
    } catch (IOException | InvalidPathException noSuchName) {
      return Path.of("");
    }
  }

  /** A key that is equal for all the spellings of a file's name, and all links, even hard ones. */
  public static Object identity(String file) {
    try {
      return requireNonNullElse(
          Files.readAttributes(Path.of(file), BasicFileAttributes.class).fileKey(), file);
    } catch (IOException | InvalidPathException absent) {
      return resolved(file);
    }
  }

  public static boolean isSameFile(Path file, String other) {
    try {
      return Files.isSameFile(file, Path.of(other));
    } catch (IOException | InvalidPathException oneIsMissing) {
      return false;
    }
  }
}
