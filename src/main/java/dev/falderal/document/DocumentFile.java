package dev.falderal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A document as it was read: its bytes, their text, and what it says. */
public final class DocumentFile {
  private final byte[] bytes;
  private final DecodedText decoded;
  private final Document document;

  private DocumentFile(byte[] bytes, DecodedText decoded, Document document) {
    this.bytes = bytes;
    this.decoded = decoded;
    this.document = document;
  }

  /** Reads any bytes at all. What is wrong with them is in the document's diagnostics. */
  public static DocumentFile parse(String name, byte[] bytes) {
    DecodedText detected = DecodedText.detect(bytes);
    DocumentParser parser = new DocumentParser(name, detected);
    DocumentFile source = new DocumentFile(bytes, detected, parser.parse());
    PragmaParser.Parsed read = parser.encoding();
    return read != null
            && read.pragma() instanceof Pragma.Encoding declared
            && !detected.isSelfDescribing()
        ? source.reread(declared.charset(), new Location(name, read.line()))
        : source;
  }

  public Document document() {
    return document;
  }

  /** Whether these are the bytes that were read. */
  public boolean hasBytes(byte[] other) {
    return Arrays.equals(bytes, other);
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes);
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
    DecodedText declared = DecodedText.as(charset, bytes, 0);
    return new DocumentFile(bytes, declared, new DocumentParser(document.name(), declared).parse());
  }

  private boolean isAscii() {
    return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
  }

  private DocumentFile warn(Location location, String message) {
    List<Diagnostic> diagnostics = new ArrayList<>(document.diagnostics());
    diagnostics.add(Diagnostic.warning(location, message));
    return new DocumentFile(
        bytes,
        decoded,
        new Document(
            document.name(),
            document.tests(),
            document.definitions(),
            document.functionalities(),
            diagnostics,
            document.prose()));
  }
}
