package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import com.beust.jcommander.ParameterException;
import dev.falderal.compare.TextComparison;
import dev.falderal.document.DocumentFile;
import dev.falderal.document.OptionsPragma;
import dev.falderal.document.ProjectSettings;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.IoErrors;
import dev.falderal.io.UserFiles;
import dev.falderal.model.BaseFolder;
import dev.falderal.shell.ShellWords;
import dev.falderal.text.Lists;
import dev.falderal.text.Utf8;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code Options are} pragmas of a project file, which are read before anything else. */
record ProjectOptions(String file, List<OptionsPragma> pragmas) {
  /** These change files or pick an action, so a bare command would do more than run the tests. */
  static final List<String> REFUSED =
      List.of(
          "--update",
          "--dry-run",
          "--review",
          "--update-known-failures",
          "--prune-known-failures",
          "--print-command",
          "--debug",
          "--export",
          "--list",
          "--dump",
          "--merge",
          "--reduce",
          "--watch",
          "--serve",
          "--self-test",
          "--version",
          "--help",
          "--no-project",
          "--init");

  /** With one of these, a bare command would leave out tests that change from day to day. */
  static final List<String> FOR_ONE_ROUND =
      List.of("--id", "--shard", "--rerun-failed", "--last-failed");

  /** A pragma says what these say. */
  static final List<String> HAVE_PRAGMAS = List.of("--recipe", "--run", "--functionality", "--as");

  /**
   * The project of the current folder, which the launcher has found, unless it is to be ignored.
   */
  static @Nullable ProjectOptions find(CanonicalArguments arguments) throws UsageException {
    if (!arguments.has("--no-project") && !arguments.has("--self-test")) {
      return new File(ProjectSettings.FILE_NAME).exists() ? read(ProjectSettings.FILE_NAME) : null;
    } else if (!arguments.caller().isSame()
        && (arguments.has("--no-project") || !arguments.paths().isEmpty())) {
      throw new UsageException(
          "to leave the project out, put --no-project first on the command line");
    }
    return null;
  }

  static ProjectOptions read(String file) throws UsageException {
    try {
      byte[] bytes = Utf8.encode(requireNonNullElse(UserFiles.read(file), ""));
      return new ProjectOptions(
          file, DocumentFile.parse(file, bytes, TextComparison.DEFAULT_RULES).options());
    } catch (IOException e) {
      throw new UsageException(
          CallersFolder.detect().show(file) + ": " + IoErrors.cannotRead(file, e));
    }
  }

  /** Gives the arguments these options, apart from those that cannot be used with their own. */
  void applyTo(CanonicalArguments arguments) throws UsageException {
    Set<String> given = Lists.distinct(arguments.given(), Option::name);
    List<Option> options = parse(arguments);
    // One that is dropped may have been needed by another.
    boolean hasDropped = true;
    while (hasDropped) {
      Set<String> all = new HashSet<>(given);
      all.addAll(Lists.map(options, Option::name));
      hasDropped = options.removeIf(it -> !OptionCombinations.fits(it.name(), all));
    }
    arguments.useProject(options);
  }

  /** Whether the project file has an option, even if it is left out of this command. */
  boolean has(String name, CanonicalArguments arguments) throws UsageException {
    return Lists.map(parse(arguments), Option::name).contains(name);
  }

  private List<Option> parse(CanonicalArguments arguments) throws UsageException {
    List<Option> options = new ArrayList<>();
    for (OptionsPragma pragma : pragmas) {
      options.addAll(parse(pragma, arguments));
    }
    return options;
  }

  private List<Option> parse(OptionsPragma pragma, CanonicalArguments arguments)
      throws UsageException {
    try {
      List<Option> options = new ArrayList<>();
      for (Option written : arguments.optionsIn(ShellWords.split(pragma.text()))) {
        Option option =
            OptionValues.withPath(
                written,
                it ->
                    it.startsWith("/")
                        ? it
                        : BaseFolder.holding(file).resolve(CallersFolder.SAME.toProject(it)));
        check(option);
        options.add(option);
      }
      return options;
    } catch (UsageException | IllegalArgumentException | ParameterException e) {
      throw new UsageException(arguments.caller().show(pragma.location()) + ": " + e.getMessage());
    }
  }

  private static void check(Option option) throws UsageException {
    if (REFUSED.contains(option.name())) {
      throw new UsageException(
          option.name() + " changes files or picks an action, so it is for the command line only");
    } else if (FOR_ONE_ROUND.contains(option.name())) {
      throw new UsageException(
          option.name() + " chooses tests for one round, so it is for the command line only");
    } else if (HAVE_PRAGMAS.contains(option.name())) {
      throw new UsageException("write a pragma in place of " + option.name() + ", as --init does");
    } else if (option.value() != null) {
      OptionValues.convert(option.shortestName(), option.value());
    }
  }
}
