package dev.falderal.document;

import dev.falderal.compare.TextPattern;
import dev.falderal.document.LinePrefix.Role;
import dev.falderal.markdown.HeadingIndex;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestOrigin;
import dev.falderal.model.TestStorage;
import dev.falderal.source.ClauseForm;
import dev.falderal.source.TestTitles;
import dev.falderal.text.TextLines;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes through the blocks of one document, making tests of them under the pragmas in force. */
final class DocumentParser {
  private final String file;
  private final DecodedText decoded;
  private final TestStorage storage;
  private final boolean allowsUnfinished;
  private final TextLines lines;
  private final BlockScanner scanner;
  private final ParseDiagnostics diagnostics;
  private final HeadingIndex captions;
  private final PragmasInForce inForce;

  private final TestTitles titles = new TestTitles();
  private final List<Test> tests = new ArrayList<>();

  /** The lines of the tests and pragmas. */
  private final BitSet taken = new BitSet();

  private boolean reportedNoFunctionality;

  private String description = "";
  private @Nullable Body body;

  /** The latest body and its digest. A test with only an input reuses it. */
  private record Body(String text, int line, String digest, boolean isUnfinished) {}

  DocumentParser(String file, DecodedText decoded, ParseSettings settings, TestStorage storage) {
    this.allowsUnfinished = settings.allowsUnfinished();
    this.file = file;
    this.storage = storage;
    this.decoded = decoded;
    this.lines = decoded.lines();
    this.scanner = new BlockScanner(lines);
    this.diagnostics = new ParseDiagnostics(file, lines);
    this.captions = new HeadingIndex(this::prose);
    this.inForce = new PragmasInForce(file, settings.rules(), diagnostics);
  }

  Document parse() {
    int next = 1;
    List<Block> blocks =
        allowsUnfinished ? new UnfinishedBlockFinder(lines, scanner).blocks() : scanner.blocks();
    for (Block block : blocks) {
      readDescription(next, block.first() - 1);
      next = block.last() + 1;
      boolean isFalderal =
          switch (block.kind()) {
            case PROSE -> readProse(block);
            case PRAGMA -> readPragmas(block);
            case TEST -> readTest(block);
            case MALFORMED -> readMalformed(block);
          };
      taken.set(block.first(), next, isFalderal);
    }
    inForce.finish();
    diagnostics.undecodable(decoded, taken);
    new MisplacedTestFinder(lines, taken, inForce.firstTestsFor, diagnostics).find(scanner);
    return new Document(
        file,
        tests,
        inForce.definitions,
        inForce.sourcePragmas,
        inForce.normalisers,
        inForce.functionalities,
        diagnostics.inLineOrder(),
        captions::markdown);
  }

  /** What the pragmas that {@link #parse} met have said. */
  PragmasInForce pragmas() {
    return inForce;
  }

  private void readDescription(int first, int last) {
    StringJoiner text = new StringJoiner("\n");
    for (int number = first; number <= last; number++) {
      String line = lines.get(number);
      if (!scanner.isInTestFence(number)) {
        text.add(line.startsWith(BlockScanner.INDENT) && line.isBlank() ? "" : line);
      }
    }
    description = text.toString().isBlank() ? description : text.toString();
  }

  private boolean readProse(Block block) {
    if (scanner.isInTestFence(block.first())) {
      diagnostics.warning(
          block.first(),
          "this is neither a test nor a pragma, and was not run; start each line with an introducer and end with an expectation, or move it out of the fence");
    }
    return false;
  }

  private boolean readMalformed(Block block) {
    // A line that touches the block may be its expectation, wrongly indented.
    boolean standsAlone = scanner.isGap(block.last() + 1);
    if (allowsUnfinished && block.isUnfinished() && standsAlone) {
      // A plain round takes a block with a typo for prose, and so skips the test after it.
      boolean wouldTakeSkip = !block.typos().isEmpty() && inForce.settings.skipReason() != null;
      return !wouldTakeSkip && readTest(block);
    }
    diagnostics.malformed(block, standsAlone);
    // The pragmas before it were meant for this block, so they are not out of place.
    inForce.takeSettings();
    return true;
  }

  private boolean readPragmas(Block block) {
    boolean any = false;
    for (Pragma pragma : PragmaParser.read(block)) {
      if (pragma.isKnown()) {
        diagnostics.typos(block.typos());
        diagnostics.typos(pragma.typos());
        inForce.apply(pragma);
        any = true;
      } else if (!scanner.isInOtherFence(pragma.line()) || PragmaParser.opens(pragma.text())) {
        // Any other indented arrow in a code sample is more likely part of a type.
        any |= reportUnknown(pragma.line(), pragma.text());
      }
    }
    return any;
  }

  /** Reports an unknown pragma. Returns false if ignoring it would lose a test or a check. */
  private boolean reportUnknown(int line, String text) {
    if (!inForce.sourcePragmas.isEmpty() && ClauseForm.resembles(text)) {
      diagnostics.error(
          line,
          "put this clause directly under its `Tests are` pragma, with no empty line between");
      return false;
    } else if (PragmaParser.resemblesSource(text)) {
      diagnostics.error(line, "unknown pragma; to declare tests, start it with `Tests are`");
      return false;
    } else if (PragmaParser.resemblesInclude(text)) {
      diagnostics.error(line, "unknown pragma; " + PragmaParser.advice(text));
      return false;
    }
    String consequence =
        inForce.functionality != null && text.matches("(?is)Tests?\\s+for\\b.*")
            ? ", so the tests below it are run against \"" + inForce.functionality + "\""
            : "";
    diagnostics.warning(
        line,
        "unknown pragma `%s` was ignored%s; %s"
            .formatted(Texts.oneLine(text, 80), consequence, PragmaParser.advice(text)));
    return true;
  }

  private boolean readTest(Block block) {
    boolean recovered = !block.typos().isEmpty();
    String functionality = inForce.functionality;
    // Code samples often end in `=> result`, so typos are tolerated only after `Tests for`.
    if (recovered && functionality == null) {
      return false;
    } else if (recovered && block.freestyle() && scanner.isInOtherFence(block.first())) {
      if (block.typos().stream().noneMatch(typo -> typo.kind() == Typo.Kind.TAB)) {
        diagnostics.warning(
            block.first(),
            "this is nearly a test, but was not run; put a space after each arrow, and leave the lines around it empty");
      }
      return false;
    }
    diagnostics.typos(block.typos());
    String text = block.text(Role.BODY);
    if (text != null) {
      body =
          new Body(
              text, block.first(), Fingerprint.EMPTY.and(text).toString(), block.isUnfinished());
      warnOfSwallowedPragma(block, text);
    }
    if (functionality == null) {
      if (!reportedNoFunctionality) {
        diagnostics.syntaxError(
            block.first(),
            "functionality under test not specified",
            "put `-> Tests for functionality \"NAME\"` before the first test of each file");
      }
      reportedNoFunctionality = true;
    } else if (body == null) {
      diagnostics.syntaxError(
          block.first(),
          "test input must be preceded by test body",
          "put a `| ` line above it: no earlier test in this file has a body to reuse");
    } else if (text == null && body.isUnfinished()) {
      diagnostics.error(
          block.first(),
          "this test would reuse the new body on line %s; if it should, write that body's expectation yourself"
              .formatted(body.line()));
    } else {
      tests.add(test(block, functionality, body));
    }
    return true;
  }

  private void warnOfSwallowedPragma(Block block, String text) {
    if (block.freestyle() && text.startsWith("->") && PragmaParser.opens(text.substring(2))) {
      diagnostics.warning(
          block.first(),
          "this pragma was read as part of the body below it; put an empty line after it");
    }
  }

  private Test test(Block block, String underTest, Body shared) {
    String input = block.text(Role.INPUT);
    Expectation expectation = expectation(block);
    int line = block.first();
    Supplier<TestCaption> caption = titles.add(() -> captions.captionAt(line), shared.text());
    Location location = new Location(file, line);
    TestOrigin origin =
        new TestOrigin(
            TestOrigin.Kind.BLOCK,
            location,
            new TestOrigin.Declaration(location, 0),
            shared.line(),
            block.last(),
            description,
            caption,
            storage);
    Fingerprint id =
        Fingerprint.EMPTY
            .and(underTest)
            .and(shared.digest())
            .and(input)
            .and(!block.isUnfinished() && block.expectation().role() == Role.ERROR ? "?" : "=")
            .and(block.text(Role.OUTPUT))
            .and(block.text(Role.ERROR));
    TestContent content = TestContent.of(shared.text(), input, expectation);
    return Test.of(id, origin, underTest, content, inForce.takeSettings());
  }

  private Expectation expectation(Block block) {
    if (block.isUnfinished()) {
      return new Expectation.Missing(List.of(), inForce.rules);
    }
    String output = block.text(Role.OUTPUT);
    String error = block.text(Role.ERROR);
    boolean hasPatterns =
        inForce.rules.patterns().occursIn(output) || inForce.rules.patterns().occursIn(error);
    for (Block.Section section : block.sections()) {
      if (hasPatterns && section.role().isExpectation()) {
        checkPatterns(section);
      }
    }
    return Expectation.of(
        block.expectation().role() == Role.OUTPUT,
        output != null && inForce.rules.output().countsEveryByte() ? output + "\n" : output,
        error != null && inForce.rules.error().countsEveryByte() ? error + "\n" : error,
        null,
        hasPatterns,
        inForce.rules);
  }

  private void checkPatterns(Block.Section section) {
    for (int i = 0; i < section.lines().size(); i++) {
      try {
        TextPattern.of(section.lines().get(i), inForce.rules.patterns());
      } catch (IllegalArgumentException e) {
        diagnostics.syntaxError(
            section.line() + i,
            "bad pattern: " + e.getMessage(),
            "patterns are RE2 expressions; write {{\\{\\{}} for two literal braces");
      }
    }
  }

  private String prose() {
    StringBuilder prose = new StringBuilder();
    for (int line = 1; line <= lines.count(); line++) {
      if (scanner.isInOtherFence(line) || (!taken.get(line) && !scanner.isInTestFence(line))) {
        prose.append(lines.get(line));
      } else if (taken.get(line) && !taken.get(line - 1)) {
        prose.append(Document.GAP);
      }
      prose.append('\n');
    }
    return prose.toString();
  }
}
