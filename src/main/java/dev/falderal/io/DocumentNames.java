package dev.falderal.io;

import java.util.List;

/** What the name of a document stands for. That is a file, unless it names a {@link Recipe}. */
public final class DocumentNames {
  private DocumentNames() {}

  /** The file that a document is read from. */
  public static String fileOf(String document) {
    Recipe recipe = Recipe.of(document);
    return recipe == null ? document : recipe.installedFile();
  }

  /** Whether a document has been deleted. A recipe is there for as long as its folder is. */
  public static boolean isAbsent(String document) {
    Recipe recipe = Recipe.of(document);
    return UserFiles.isAbsent(recipe == null ? document : recipe.folder().resolve("."));
  }

  /** A key that is equal for all the names of a document. A recipe counts once for each folder. */
  public static Object identity(String document) {
    Recipe recipe = Recipe.of(document);
    Object file = FileNames.identity(fileOf(document));
    Object folder = recipe == null ? null : FileNames.identity(recipe.folder().resolve("."));
    return folder == null || folder.equals(FileNames.identity(".")) ? file : List.of(file, folder);
  }
}
