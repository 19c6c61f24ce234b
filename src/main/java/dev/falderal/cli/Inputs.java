package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.document.DocumentFiles;
import dev.falderal.document.Source;
import dev.falderal.io.Resources;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Location;
import dev.falderal.model.Misuse;
import java.io.File;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The documents that the command line names. */
final class Inputs {
  private static final String SELF_TEST = "self-test.md";

  private final List<String> paths = new ArrayList<>();
  private final List<Location> lines = new ArrayList<>();
  private final boolean selfTest;
  private final InputStream standardInput;

  Inputs(Options options, InputStream standardInput) throws Misuse {
    if (options.paths.isEmpty() && !options.selfTest) {
      throw new Misuse(
          options.merge ? "name the results to merge" : "name at least one document or folder");
    }
    this.selfTest = options.selfTest;
    this.standardInput = standardInput;
    for (String path : options.paths) {
      int colon = path.lastIndexOf(':');
      int line =
          colon > 0 && !new File(path).exists() ? Values.number(path.substring(colon + 1)) : -1;
      paths.add(line < 0 ? path : path.substring(0, colon));
      if (line >= 0) {
        lines.add(new Location(path.substring(0, colon), line));
      }
    }
  }

  /** What was named as {@code FILE:LINE}. */
  List<Location> lines() {
    return lines;
  }

  /** The options that it would take to read the same with the paths spelled out. */
  List<String> impliedOptions() {
    return List.of();
  }

  /** Reads them afresh, adding what is wrong with them to the diagnostics. */
  List<Source> read(List<Diagnostic> diagnostics) {
    DocumentFiles files = new DocumentFiles(standardInput);
    for (String path : paths) {
      files.read(path);
    }
    diagnostics.addAll(files.problems());
    List<Source> sources = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Source source : files.sources()) {
      // A file is named once for each of its lines. Otherwise, twice means twice.
      if (seen.add(source.document().name()) || lines.isEmpty()) {
        sources.add(source);
      }
    }
    if (selfTest) {
      sources.add(Source.parse(SELF_TEST, Resources.read(Inputs.class, SELF_TEST).getBytes(UTF_8)));
    }
    return sources;
  }
}
