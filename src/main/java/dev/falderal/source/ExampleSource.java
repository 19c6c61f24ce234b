package dev.falderal.source;

import dev.falderal.glob.Glob;
import dev.falderal.markdown.CodeFence;
import dev.falderal.markdown.HeadingIndex;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SourcePragma;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestStorage;
import dev.falderal.text.SpellChecker;
import dev.falderal.text.TextLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads the examples of a CommonMark-style specification, as a document of its own. */
public final class ExampleSource implements TestStorage {
  private final String file;
  private final SourcePragma pragma;
  private final TextLines lines;
  private final BitSet inExample = new BitSet();
  private final HeadingIndex captions = new HeadingIndex(this::prose);
  private final List<Test> tests = new ArrayList<>();

  private ExampleSource(String file, SourcePragma pragma, TextLines lines) {
    this.file = file;
    this.pragma = pragma;
    this.lines = lines;
  }

  public static void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
      throws InvalidSuiteException {
    String file = found.folderOf(pragma).resolve(Location.plain(tokens.quoted()));
    if (tokens.hasMore()) {
      throw tokens.expected("nothing more");
    }
    found.globs.add(Glob.quote(file));
    try {
      FileContents.checkReadable(file);
    } catch (InvalidSuiteException e) {
      throw new InvalidSuiteException(
          pragma.location(), file + ": " + e.diagnostics().get(0).message());
    }
    ExampleSource examples =
        new ExampleSource(file, pragma, new TextLines(FileContents.withoutMark(file)));
    List<Diagnostic> warnings = new ArrayList<>();
    for (CodeFence fence : CodeFence.findAll(examples.lines)) {
      if (fence.tag().equals("example")) {
        examples.add(fence, found.nameOf(file));
      } else if (SpellChecker.near(fence.tag(), List.of("example")).isPresent()) {
        String message = "this fence was not run; if it is an example, tag it `example`";
        warnings.add(Diagnostic.warning(new Location(file, fence.open()), message));
      }
    }
    if (examples.tests.isEmpty()) {
      throw new InvalidSuiteException(pragma.location(), file + " has no fence tagged `example`");
    }
    found.documents.add(
        Document.of(file, examples.tests, examples.captions::markdown).withDiagnostics(warnings));
  }

  private void add(CodeFence fence, String fileName) throws InvalidSuiteException {
    Location location = new Location(file, fence.open());
    List<String> content =
        lines.range(fence.open() + 1, fence.close() - 1).stream().map(fence::unindent).toList();
    // A line that is exactly the dot comes first, since a body may have a dot with spaces.
    int dot =
        content.contains(".")
            ? content.indexOf(".")
            : content.stream().map(String::strip).toList().indexOf(".");
    if (dot < 0 || fence.close() > lines.count()) {
      throw new InvalidSuiteException(
          location,
          dot < 0
              ? "this example has no line with only `.` between its body and its output"
              : "this example's fence is never closed");
    }
    inExample.set(fence.open(), fence.close() + 1);
    String body = text(content.subList(0, dot));
    String output = text(content.subList(dot + 1, content.size()));
    String name = "Example " + (tests.size() + 1);
    TestOrigin origin =
        new TestOrigin(
            TestOrigin.Kind.EXAMPLE,
            location,
            new TestOrigin.Declaration(pragma.location(), tests.size()),
            fence.open(),
            fence.close(),
            name,
            () -> captions.captionAt(fence.open()).named(name),
            this);
    boolean isDisabled = List.of(lines.get(fence.open()).split("\\s+", -1)).contains("disabled");
    Fingerprint id =
        Fingerprint.EMPTY.and(pragma.functionality()).and(fileName).and(body).and(output);
    Expectation expected = ExpectationFactory.of(pragma, location, null, output, null, null);
    String skipReason = isDisabled ? "the example is disabled" : null;
    tests.add(pragma.test(id, origin, TestContent.of(body, null, expected), skipReason));
  }

  @Override
  public Expectation propose(RunResult result) throws IOException {
    throw new IOException("the examples of a specification are left alone; edit it");
  }

  private static String text(List<String> lines) {
    return lines.isEmpty() ? "" : String.join("\n", lines).replace('→', '\t') + "\n";
  }

  private String prose() {
    StringBuilder prose = new StringBuilder();
    for (int line = 1; line <= lines.count(); line++) {
      String gap = inExample.get(line - 1) ? "" : Document.GAP;
      prose.append(inExample.get(line) ? gap : lines.get(line)).append('\n');
    }
    return prose.toString();
  }
}
