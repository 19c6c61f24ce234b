package dev.falderal.document;

import static java.util.Objects.requireNonNull;

import dev.falderal.document.LinePrefix.Role;
import dev.falderal.model.Comparison;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.ExpectationChange;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.source.RewriteSearch;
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
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives tests of a document new expectations, leaving every other byte as it is. */
final class DocumentRewriter implements RewriteSearch.Rewriter<DocumentFile> {
  private final DocumentFile original;
  private final TextLines lines;
  private final Charset charset;
  private final Map<Integer, Block> blocks = new HashMap<>();

  /** Where each line starts in the bytes, and then where they end. */
  private final List<Integer> offsets = new ArrayList<>();

  /** The new expectations, by the first lines of their tests. */
  private final Map<Integer, Expectation> wanted = new TreeMap<>();

  DocumentRewriter(DocumentFile original) {
    this.original = original;
    this.lines = original.decoded().lines();
    this.charset = original.decoded().charset();
    new UnfinishedBlockFinder(lines, new BlockScanner(lines))
        .blocks()
        .forEach(block -> blocks.put(block.first(), block));
  }

  /** Applies each change, unless the document would then be parsed differently. */
  DocumentFile apply(List<ExpectationChange> changes) {
    if (!charset.canEncode()) {
      return original;
    }
    findOffsets();
    changes.stream()
        .filter(it -> canBeWritten(it.common()))
        .forEach(it -> wanted.put(it.test().location().line(), it.common()));
    return RewriteSearch.apply(original, List.copyOf(wanted.keySet()), this);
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

  @Override
  public DocumentFile rewrite(NavigableSet<Integer> changes) {
    return original.withBytes(splice(changes));
  }

  @Override
  public @Nullable Set<Integer> misread(DocumentFile rewritten, Set<Integer> changes) {
    Document candidate = rewritten.document();
    List<Test> before = original.document().tests();
    if (candidate.tests().size() != before.size()
        || candidate.definitions().size() != original.document().definitions().size()) {
      return null;
    }
    Set<Integer> misread = new HashSet<>();
    for (int i = 0; i < before.size(); i++) {
      int line = before.get(i).location().line();
      TestContent old = before.get(i).content();
      TestContent now = candidate.tests().get(i).content();
      if (!now.body().equals(old.body())
          || !Objects.equals(now.input(), old.input())
          || !now.expectation()
              .asksTheSameAs(
                  changes.contains(line) ? requireNonNull(wanted.get(line)) : old.expectation())) {
        misread.add(line);
      }
    }
    return misread.isEmpty() && candidate.diagnostics().stream().anyMatch(Diagnostic::isError)
        ? null
        : misread;
  }

  private byte[] splice(NavigableSet<Integer> changes) {
    byte[] bytes = original.bytes();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int done = 0;
    for (int line : changes) {
      Block block = requireNonNull(blocks.get(line));
      int kept = block.isUnfinished() ? block.last() : block.expectation().line() - 1;
      out.write(bytes, done, Math.max(0, Math.min(bytes.length, offsets.get(kept)) - done));
      out.writeBytes(write(requireNonNull(wanted.get(line)), block).getBytes(charset));
      done = Math.min(bytes.length, offsets.get(block.last()));
    }
    out.write(bytes, done, bytes.length - done);
    return out.toByteArray();
  }

  /** The lines of an expectation, in the style of the block's present one, or else of its body. */
  private String write(Expectation expectation, Block block) {
    int first = block.isUnfinished() ? block.first() : block.expectation().line();
    String old = lines.get(first);
    String indent = old.substring(0, old.length() - old.stripLeading().length());
    LinePrefix prefix = LinePrefix.ofTrimmed(old.stripLeading());
    String newline = lines.ending(first - 1);
    String end = lines.ending(block.last());
    StringJoiner text =
        new StringJoiner(newline, block.isUnfinished() && end.isEmpty() ? newline : "", end);
    for (Role role :
        expectation.isFailure()
            ? List.of(Role.ERROR, Role.OUTPUT)
            : List.of(Role.OUTPUT, Role.ERROR)) {
      String stream = role == Role.OUTPUT ? expectation.output() : expectation.error();
      if (stream != null) {
        Comparison comparison =
            role == Role.OUTPUT ? expectation.rules().output() : expectation.rules().error();
        boolean newlineIsImplied = comparison.countsEveryByte() && stream.endsWith("\n");
        Texts.lines(newlineIsImplied ? stream.substring(0, stream.length() - 1) : stream)
            .forEach(line -> text.add(indent + prefix.counterpart(role).text + line));
      }
    }
    return text.toString();
  }
}
