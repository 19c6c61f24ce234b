package dev.falderal.source;

import dev.falderal.io.Recipe;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Outcome;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.Timeout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each {@code Tests are} pragma to its source, and collects what the sources find. */
public final class SourceReader {
  /** Runs a listing command, with the timeout that was in force at its pragma. */
  public interface Lister {
    Outcome run(HelperCommand command, Timeout timeout);
  }

  /** The tests of the document that is being read. */
  final List<Test> tests = new ArrayList<>();

  /** The documents so far. A specification is one of its own. */
  final List<Document> documents = new ArrayList<>();

  /** Globs for the files that tests are read from, whether they exist yet or not. */
  final Set<String> globs = new LinkedHashSet<>();

  /** The errors and warnings of the document that is being read. */
  final List<Diagnostic> diagnostics = new ArrayList<>();

  private final Map<String, List<String>> implementations;

  private final Map<String, CaseFile> caseFiles = new HashMap<>();
  private final List<HelperCommand> listings = new ArrayList<>();
  private final List<TestSource> sources;
  private final Lister lister;
  private final BaseFolder project;

  public SourceReader(
      List<TestSource> sources,
      Lister lister,
      Map<String, List<String>> implementations,
      BaseFolder project) {
    this.project = project;
    this.implementations = implementations;
    this.sources = sources;
    this.lister = lister;
  }

  /**
   * Returns the documents with the tests of their pragmas added.
   *
   * @param arguments the paths that were read as documents, some of which may turn out to name
   *     tests
   */
  public DocumentSet addTo(DocumentSet earlier, List<String> arguments) {
    boolean declaresTests = false;
    for (Document document : earlier.documents()) {
      declaresTests |= !document.sourcePragmas().isEmpty();
    }
    if (!declaresTests) {
      return earlier;
    }
    globs.addAll(earlier.globs());
    earlier.documents().forEach(this::add);
    var all =
        new DocumentSet(
            documents,
            earlier.problems(),
            List.of(),
            List.copyOf(globs),
            listings,
            earlier.includes());
    return new TestPathArguments(all, arguments).separate();
  }

  /** Adds a document with the tests of its pragmas in their places, before its specifications. */
  private void add(Document document) {
    int position = documents.size();
    diagnostics.addAll(document.diagnostics());
    tests.addAll(document.tests());
    for (SourcePragma pragma : document.sourcePragmas()) {
      try {
        read(pragma);
      } catch (InvalidSuiteException e) {
        diagnostics.addAll(e.diagnostics());
      }
    }
    tests.sort(Comparator.comparingInt(test -> test.declaredAt().line()));
    documents.add(
        position, document.withTests(List.copyOf(tests)).withDiagnostics(List.copyOf(diagnostics)));
    tests.clear();
    diagnostics.clear();
  }

  private void read(SourcePragma pragma) throws InvalidSuiteException {
    PragmaTokens tokens = new PragmaTokens(pragma);
    for (TestSource source : sources) {
      if (tokens.take(source.opening())) {
        source.reader().read(pragma, tokens, this);
        return;
      }
    }
    throw tokens.expectedOneOf(sources.stream().map(it -> it.opening() + " \"...\"").toList(), "");
  }

  /** Where the paths of a pragma and of its listing start. */
  BaseFolder folderOf(SourcePragma pragma) {
    return Recipe.workingFolder(pragma.location(), project);
  }

  /** What ids and titles call a file: its path from the project's folder. */
  String nameOf(String file) {
    return project.relativize(file);
  }

  /** The names of the implementations that a pragma's tests are for. */
  List<String> implementationsFor(SourcePragma pragma) {
    return implementations.getOrDefault(pragma.functionality(), List.of());
  }

  /** All the pragmas that read a file share it, so that an update rewrites it once for them all. */
  CaseFile caseFile(String path) throws InvalidSuiteException {
    CaseFile file = caseFiles.get(path);
    if (file == null) {
      file = new CaseFile(path, nameOf(path), FileContents.bytes(path));
      caseFiles.put(path, file);
    }
    return file;
  }

  Outcome runListing(String command, SourcePragma pragma) {
    HelperCommand listing = new HelperCommand(pragma.location(), command);
    listings.add(listing);
    return lister.run(listing, pragma.settings().timeout());
  }
}
