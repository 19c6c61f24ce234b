package dev.falderal.markdown;

import dev.falderal.model.TestCaption;
import dev.falderal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;

/** The headings and paragraphs of a document's prose, parsed when they are first asked for. */
public final class HeadingIndex {
  private static final int MAX_PARAGRAPH = 1000;

  private final Supplier<String> markdown;
  private @Nullable NavigableMap<Integer, TestCaption> captions;

  public HeadingIndex(Supplier<String> markdown) {
    this.markdown = markdown;
  }

  public String markdown() {
    return markdown.get();
  }

  public synchronized TestCaption captionAt(int line) {
    if (captions == null) {
      captions = captions(Markdown.parse(markdown()));
    }
    Map.Entry<Integer, TestCaption> before = captions.floorEntry(line);
    return before == null ? TestCaption.NONE : before.getValue();
  }

  private static NavigableMap<Integer, TestCaption> captions(Node root) {
    NavigableMap<Integer, TestCaption> captions = new TreeMap<>();
    NavigableMap<Integer, String> byLevel = new TreeMap<>();
    List<String> path = List.of();
    for (Node node = root.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Heading heading) {
        byLevel.tailMap(heading.getLevel(), true).clear();
        byLevel.put(heading.getLevel(), Markdown.plainText(heading));
        path = List.copyOf(byLevel.values());
        captions.put(Markdown.line(node), new TestCaption(path, "", ""));
      } else if (node instanceof Paragraph) {
        captions.put(
            Markdown.line(node),
            new TestCaption(path, Texts.cut(Markdown.plainText(node), MAX_PARAGRAPH), ""));
      }
    }
    return captions;
  }
}
