package dev.falderal.document;

import static java.util.Objects.requireNonNull;

import dev.falderal.document.LinePrefix.Role;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.text.TextLines;
import dev.falderal.text.Texts;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Gives tests of a document new expectations, leaving every other byte as it is. */
final class DocumentRewriter {
  private final DocumentFile original;
  private final TextLines lines;
  private final Charset charset;
  private final Map<Integer, Block> blocks = new HashMap<>();

  /** Where each line starts in the bytes, and then where they end. */
  private final List<Integer> offsets = new ArrayList<>();

  private NavigableMap<Integer, Expectation> accepted = new TreeMap<>();
  private DocumentFile rewritten;

  DocumentRewriter(DocumentFile original) {
    this.original = original;
    this.rewritten = original;
    this.lines = original.decoded().lines();
    this.charset = original.decoded().charset();
    new BlockScanner(lines).blocks().forEach(block -> blocks.put(block.first(), block));
  }

  /** Applies each change, unless the document would then be parsed differently. */
  DocumentFile rewrite(Map<Test, Expectation> changes) {
    if (charset.canEncode()) {
      findOffsets();
      attempt(
          changes.entrySet().stream()
              .filter(change -> canBeWritten(change.getValue()))
              .map(change -> Map.entry(change.getKey().location().line(), change.getValue()))
              .toList());
    }
    return rewritten;
  }

  /** Searches the bytes, because text with invalid bytes would not encode to the same length. */
  private void findOffsets() {
    byte[] bytes = original.bytes();
    int offset = original.decoded().markLength();
    int unit = "\n".getBytes(charset).length;
    for (int line = 1; line <= lines.count(); line++) {
      offsets.add(offset);
      byte[] ending = lines.ending(line).getBytes(charset);
      while (offset + ending.length < bytes.length
          && !Arrays.equals(bytes, offset, offset + ending.length, ending, 0, ending.length)) {
        offset += unit;
      }
      offset += ending.length;
    }
    offsets.add(bytes.length);
  }

  private boolean canBeWritten(Expectation expectation) {
    String text = expectation.describe();
    return text.indexOf('\r') < 0 && charset.newEncoder().canEncode(text);
  }

  /** Tries all the changes at once. If the result misreads, it bisects to find the bad ones. */
  private void attempt(List<Map.Entry<Integer, Expectation>> changes) {
    NavigableMap<Integer, Expectation> tried = new TreeMap<>(accepted);
    changes.forEach(change -> tried.put(change.getKey(), change.getValue()));
    DocumentFile candidate = original.withBytes(splice(tried));
    Document document = candidate.document();
    boolean sameShape =
        document.tests().size() == original.document().tests().size()
            && document.definitions().size() == original.document().definitions().size();
    Set<Integer> misread = sameShape ? misread(document, tried) : Set.of();
    var sound = changes.stream().filter(change -> !misread.contains(change.getKey())).toList();
    if (sameShape
        && misread.isEmpty()
        && document.diagnostics().stream().noneMatch(Diagnostic::isError)) {
      accepted = tried;
      rewritten = candidate;
    } else if (sound.size() < changes.size()) {
      attempt(sound);
    } else if (changes.size() > 1) {
      attempt(changes.subList(0, changes.size() / 2));
      attempt(changes.subList(changes.size() / 2, changes.size()));
    }
  }

  /** The old first lines of the tests that the candidate does not hold as intended. */
  private Set<Integer> misread(Document candidate, Map<Integer, Expectation> changes) {
    List<Test> before = original.document().tests();
    Set<Integer> misread = new HashSet<>();
    for (int i = 0; i < before.size(); i++) {
      int line = before.get(i).location().line();
      TestContent old = before.get(i).content();
      TestContent now = candidate.tests().get(i).content();
      if (!now.body().equals(old.body())
          || !Objects.equals(now.input(), old.input())
          || !now.expectation()
              .equalsIgnoringRules(changes.getOrDefault(line, old.expectation()))) {
        misread.add(line);
      }
    }
    return misread;
  }

  private byte[] splice(NavigableMap<Integer, Expectation> changes) {
    byte[] bytes = original.bytes();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int done = 0;
    for (Map.Entry<Integer, Expectation> change : changes.entrySet()) {
      Block block = requireNonNull(blocks.get(change.getKey()));
      out.write(bytes, done, Math.max(0, offsets.get(block.expectation().line() - 1) - done));
      out.writeBytes(write(change.getValue(), block).getBytes(charset));
      done = Math.min(bytes.length, offsets.get(block.last()));
    }
    out.write(bytes, done, bytes.length - done);
    return out.toByteArray();
  }

  /** The lines of an expectation, in the style of the block's present one. */
  private String write(Expectation expectation, Block block) {
    int first = block.expectation().line();
    String old = lines.get(first);
    String indent = old.substring(0, old.length() - old.stripLeading().length());
    LinePrefix prefix = LinePrefix.ofTrimmed(old.stripLeading());
    StringJoiner text = new StringJoiner(lines.ending(first - 1), "", lines.ending(block.last()));
    for (Role role :
        expectation.isFailure()
            ? List.of(Role.ERROR, Role.OUTPUT)
            : List.of(Role.OUTPUT, Role.ERROR)) {
      String stream = role == Role.OUTPUT ? expectation.output() : expectation.error();
      if (stream != null) {
        boolean newlineIsImplied =
            role == Role.OUTPUT
                && expectation.rules().output().countsEveryByte()
                && stream.endsWith("\n");
        Texts.lines(newlineIsImplied ? stream.substring(0, stream.length() - 1) : stream)
            .forEach(line -> text.add(indent + prefix.counterpart(role).text + line));
      }
    }
    return text.toString();
  }
}
