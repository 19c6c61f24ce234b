package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.document.DocumentFiles;
import dev.falderal.document.Source;
import dev.falderal.io.Resources;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Misuse;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The documents that the command line names. */
final class Inputs {
  private static final String SELF_TEST = "self-test.md";

  private final List<String> paths;
  private final boolean selfTest;
  private final InputStream standardInput;

  Inputs(Options options, InputStream standardInput) throws Misuse {
    if (options.paths.isEmpty() && !options.selfTest) {
      throw new Misuse("name at least one document or folder");
    }
    this.paths = options.paths;
    this.selfTest = options.selfTest;
    this.standardInput = standardInput;
  }

  /** Reads them afresh, adding what is wrong with them to the diagnostics. */
  List<Source> read(List<Diagnostic> diagnostics) {
    DocumentFiles files = new DocumentFiles(standardInput);
    paths.forEach(files::read);
    diagnostics.addAll(files.problems());
    List<Source> sources = new ArrayList<>(files.sources());
    if (selfTest) {
      sources.add(Source.parse(SELF_TEST, Resources.read(Inputs.class, SELF_TEST).getBytes(UTF_8)));
    }
    return sources;
  }
}
