package dev.falderal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.model.ComparisonRules;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.FileEdit;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.RunResult;
import dev.falderal.model.TestStorage;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;

/** A Falderal document with its original bytes, so that it can be rewritten in place. */
public final class DocumentFile implements TestStorage {
  private final byte[] bytes;
  private final DecodedText decoded;
  private final ParseSettings settings;
  private final PragmasInForce pragmas;
  private Document document;

  private DocumentFile(String name, byte[] bytes, DecodedText decoded, ParseSettings settings) {
    this.bytes = bytes;
    this.decoded = decoded;
    this.settings = settings;
    DocumentParser parser = new DocumentParser(name, decoded, settings, this);
    this.document = parser.parse();
    this.pragmas = parser.pragmas();
  }

  /** Accepts any bytes. What is wrong with them is in the document's diagnostics. */
  public static DocumentFile parse(String name, byte[] bytes, ComparisonRules rules) {
    return parse(name, bytes, new ParseSettings(rules, false));
  }

  static DocumentFile parse(String name, byte[] bytes, ParseSettings settings) {
    DocumentFile file = new DocumentFile(name, bytes, DecodedText.detect(bytes), settings);
    PragmasInForce.Encoding encoding = file.pragmas.encoding;
    return encoding != null && !file.decoded.isSelfDescribing()
        ? file.reread(encoding.charset(), encoding.location())
        : file;
  }

  public Document document() {
    return document;
  }

  public List<OptionsPragma> options() {
    return pragmas.options;
  }

  List<Include> includes() {
    return pragmas.includes;
  }

  @Override
  public boolean needsValidUtf8() {
    return true;
  }

  @Override
  public Expectation propose(RunResult result) {
    Outcome outcome = result.outcome();
    Expectation old = result.expectation();
    boolean succeeded = result.countsAsSuccess();
    String output = old.rules().outputToExpect(outcome);
    String error = old.rules().errorToExpect(outcome.stderr());
    boolean isNew = old instanceof Expectation.Missing;
    boolean wouldLoseOutput =
        !succeeded
            && (isNew || old.output() != null)
            && !outcome.output().isEmpty()
            && !outcome.error().isEmpty();
    boolean needsError =
        isNew
            && succeeded
            && old.rules().has(ComparisonRules.Flag.EMPTY_STDERR)
            && !outcome.error().isEmpty();
    if (old.hasBothStreams() || wouldLoseOutput || needsError) {
      return old.replacedBy(succeeded, output, error, null);
    }
    if (!isNew && !old.isFailure() && old.output() == null) {
      // This is a lone `?` where exit statuses are ignored.
      return old.replacedBy(true, null, error, null);
    }
    return succeeded
        ? old.replacedBy(true, output, null, null)
        : old.replacedBy(
            false, null, old.rules().errorToExpect(old.rules().errorStream(outcome)), null);
  }

  @Override
  public Rewrite rewrite(List<ExpectationChange> changes) throws InvalidSuiteException {
    if (document.name().equals(Location.STANDARD_INPUT)) {
      throw new InvalidSuiteException(Location.of(document.name()), "it is not a file");
    }
    DocumentFile now = new DocumentRewriter(this).apply(changes);
    return new Rewrite(
        List.of(FileEdit.of(document.name(), bytes, now.bytes)),
        document.tests(),
        now.document.tests(),
        List.of(now.document));
  }

  DocumentFile withBytes(byte[] others) {
    return parse(document.name(), others, settings);
  }

  byte[] bytes() {
    return bytes;
  }

  DecodedText decoded() {
    return decoded;
  }

  private DocumentFile reread(String charsetName, Location pragma) {
    Charset charset;
    try {
      charset = Charset.forName(charsetName.replace("\"", "").replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException e) {
      return warn(
          pragma,
          "unknown charset `"
              + Texts.oneLine(charsetName, 40)
              + "`, so the file was read as UTF-8; use a name such as ISO-8859-1");
    }
    if (charset.equals(UTF_8)) {
      return this;
    }
    boolean pragmaIsLegible = new String("->".getBytes(UTF_8), charset).equals("->");
    // Text in another charset is hardly ever valid UTF-8 too, unless it is all ASCII.
    if (!pragmaIsLegible || (decoded.undecodable().isEmpty() && !isAscii())) {
      return warn(
          pragma,
          "the file is in UTF-8, not " + charset + ", and was read as UTF-8; correct the pragma");
    }
    return new DocumentFile(document.name(), bytes, DecodedText.as(charset, bytes, 0), settings);
  }

  private boolean isAscii() {
    return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
  }

  private DocumentFile warn(Location location, String message) {
    List<Diagnostic> warning = List.of(Diagnostic.warning(location, message));
    document = document.withDiagnostics(Lists.concat(document.diagnostics(), warning));
    return this;
  }
}
