package dev.falderal.glob;

import dev.falderal.io.FileNames;
import java.util.ArrayList;
import java.util.List;

/**
 * A glob without braces.
 *
 * @param onlyFolders whether it ends with a slash
 */
record PathPattern(List<NamePattern> names, boolean onlyFolders) {
  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad one. */
  static PathPattern parse(String text) {
    return new PathPattern(
        namesIn(text).stream().map(NamePatternParser::parse).toList(), text.endsWith("/"));
  }

  /** The names in a path. The first name of an absolute path is {@code /}. */
  static List<String> namesIn(String path) {
    List<String> names = new ArrayList<>(FileNames.names(path));
    if (path.startsWith("/")) {
      names.add(0, "/");
    }
    return names;
  }

  /** The folder above its first wildcard, with a final slash, or nothing for the current one. */
  String root() {
    StringBuilder root = new StringBuilder();
    for (int i = 0; i < names.size() - 1 && names.get(i) instanceof NamePattern.Literal name; i++) {
      root.append(name.text()).append(name.text().equals("/") ? "" : "/");
    }
    return root.toString();
  }

  /** The most names that a matching path can have. */
  int maxLength() {
    return names.stream().anyMatch(NamePattern.AnyFolders.class::isInstance)
        ? Integer.MAX_VALUE
        : names.size();
  }
}
