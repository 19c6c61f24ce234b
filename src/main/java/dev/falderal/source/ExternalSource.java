package dev.falderal.source;

import dev.falderal.io.Glob;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds the tests that the documents' {@code Tests are ...} pragmas declare. */
public final class ExternalSource implements TestSource {
  private static final Pattern LISTING =
      Pattern.compile("(?is)Tests\\s++are\\s++listed\\s++by\\s++shell\\s++command\\s*+\"(.*)\"");

  /** Runs a listing command, with the timeout that was in force at its pragma. */
  public interface Lister {
    Outcome run(HelperCommand command, @Nullable Duration timeout);
  }

  private final List<String> arguments;
  private final Lister lister;
  private final List<String> globs = new ArrayList<>();
  private final List<HelperCommand> listings = new ArrayList<>();

  /** The arguments are the paths that were read as documents. Some may turn out to name tests. */
  public ExternalSource(List<String> arguments, Lister lister) {
    this.arguments = arguments;
    this.lister = lister;
  }

  @Override
  public DocumentSet addTo(DocumentSet earlier) {
    if (earlier.documents().stream().allMatch(it -> it.sourcePragmas().isEmpty())) {
      return earlier;
    }
    List<Document> documents = new ArrayList<>();
    earlier.documents().forEach(document -> documents.addAll(expand(document)));
    return TestPathArguments.separate(
        arguments, new DocumentSet(documents, earlier.problems(), List.of(), globs, listings));
  }

  /** The document with its external tests in their places, and then its specifications. */
  private List<Document> expand(Document document) {
    List<Test> tests = new ArrayList<>(document.tests());
    List<Diagnostic> diagnostics = new ArrayList<>(document.diagnostics());
    List<Document> documents = new ArrayList<>();
    for (SourcePragma pragma : document.sourcePragmas()) {
      try {
        read(pragma, tests, documents);
      } catch (InvalidSuiteException e) {
        diagnostics.addAll(e.diagnostics());
      }
    }
    tests.sort(Comparator.comparingInt(test -> test.origin().declaration().location().line()));
    documents.add(0, document.withTests(tests).withDiagnostics(diagnostics));
    return documents;
  }

  private void read(SourcePragma pragma, List<Test> tests, List<Document> specifications)
      throws InvalidSuiteException {
    PragmaTokens tokens = new PragmaTokens(pragma);
    Matcher listing = LISTING.matcher(String.join(" ", pragma.lines()).strip());
    if (listing.matches()) {
      HelperCommand command = new HelperCommand(pragma.location(), listing.group(1));
      listings.add(command);
      tests.addAll(
          new ListedTests(pragma, new TestTitles())
              .read(lister.run(command, pragma.settings().timeout())));
    } else if (tokens.take("Tests are the files")) {
      FileClauses clauses = FileClauses.parse(tokens);
      globs.addAll(clauses.globs());
      tests.addAll(FileTests.read(clauses, pragma));
    } else if (tokens.take("Tests are the examples in")) {
      String file = Location.plain(tokens.quoted());
      if (tokens.hasMore()) {
        throw tokens.expected("nothing more");
      }
      globs.add(Glob.quote(file));
      specifications.add(SpecificationExamples.read(file, pragma));
    } else {
      throw tokens.expected(
          "`Tests are the files \"...\"`, `Tests are the examples in \"...\"` or `Tests are listed by shell command \"...\"`");
    }
  }
}
