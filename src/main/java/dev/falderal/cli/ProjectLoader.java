package dev.falderal.cli;

import dev.falderal.engine.Settings;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.text.Lists;
import java.io.InputStream;
import java.util.List;

/** Gives the library the settings of a project, which has options in the command's words. */
public final class ProjectLoader {
  private ProjectLoader() {}

  /** The settings of {@code falderal PATH...} in the project of this file. */
  public static Settings load(String file, List<String> paths) throws InvalidSuiteException {
    try {
      var arguments = new CanonicalArguments("", Lists.concat(List.of("--"), paths));
      return new SettingsParser(arguments, ProjectOptions.read(file))
          .parse(InputStream.nullInputStream())
          .engine();
    } catch (UsageException e) {
      throw new InvalidSuiteException(null, String.valueOf(e.getMessage()));
    }
  }
}
