package dev.falderal.source;

import dev.falderal.glob.Glob;
import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileNames;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The NAME of a clause: the path of a file that goes with a test. */
record NameTemplate(String text, String documentDir, BaseFolder base) {
  private static final Pattern VARIABLE = Pattern.compile("%\\(([\\w-]*)\\)");
  private static final List<String> VARIABLES =
      List.of("name", "stem", "dir", "base", "implementation", "document-dir");

  static NameTemplate parse(String text, Location pragma, BaseFolder base)
      throws InvalidSuiteException {
    if (VARIABLE.matcher(text).results().anyMatch(it -> !VARIABLES.contains(it.group(1)))) {
      throw new InvalidSuiteException(
          pragma, "the only variables here are %(" + String.join("), %(", VARIABLES) + ")");
    }
    String folder = FileNames.folder(DocumentNames.fileOf(pragma.file()));
    return new NameTemplate(text, FileNames.normalised(folder).toString(), base);
  }

  boolean isPerImplementation() {
    return text.contains("%(implementation)");
  }

  String fileFor(String testFile, String implementation) {
    String test = base.relativize(testFile);
    String name =
        fill(
            text,
            variable ->
                switch (variable) {
                  case "name" -> test;
                  case "stem" -> FileNames.withoutExtension(test);
                  case "dir" -> FileNames.folder(test);
                  case "base" -> FileNames.withoutExtension(FileNames.withoutFolder(test));
                  case "implementation" -> implementation;
                  default -> documentDir;
                });
    return base.resolve(Location.plain(name));
  }

  /** A glob for the files that it names for the tests in a folder, under the root of their glob. */
  String glob(String root, String folder) {
    String glob =
        fill(
            Glob.quote(text),
            variable ->
                switch (variable) {
                  // `**` may not touch other text, and the name may have some around its variable.
                  case "name", "stem" -> Glob.quote(base.relativize(root)) + "{?*,?*/**/?*}";
                  case "dir" -> Glob.quote(base.relativize(folder));
                  case "base", "implementation" -> "?*";
                  default -> Glob.quote(documentDir);
                });
    return Glob.resolve(base, glob);
  }

  private static String fill(String template, UnaryOperator<String> values) {
    return VARIABLE
        .matcher(template)
        .replaceAll(it -> Matcher.quoteReplacement(values.apply(it.group(1))));
  }
}
