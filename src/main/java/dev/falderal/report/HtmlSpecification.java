package dev.falderal.report;

import dev.falderal.io.Markdown;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * The documents on the page, as a flat list of headings and examples. A heading has the CSS classes
 * of the examples under it, so the filter only has to hide list items.
 */
final class HtmlSpecification {
  private record Piece(String anchor, Set<String> classes, List<Html> content) {
    Html html() {
      return Html.of(
          "<div{} class=\"{}\">{}</div>\n",
          anchor.isEmpty() ? Html.EMPTY : Html.of(" id=\"{}\"", anchor),
          String.join(" ", classes),
          content);
    }
  }

  private static final int MAX_HEADING_LEVEL = 6;

  private final ProseRenderer prose = new ProseRenderer();
  private final List<Piece> pieces = new ArrayList<>();
  private final NavigableMap<Integer, Piece> enclosing = new TreeMap<>();
  private final Map<String, Integer> slugs = new HashMap<>();
  private final Map<Location, String> anchors = new HashMap<>();
  private List<Html> pending = new ArrayList<>();
  private String title = "";

  HtmlSpecification(List<Document> documents, List<HtmlExample> examples) {
    Map<String, Queue<HtmlExample>> byFile = new HashMap<>();
    for (HtmlExample example : examples) {
      byFile
          .computeIfAbsent(example.test().location().file(), file -> new ArrayDeque<>())
          .add(example);
    }
    for (Document document : documents) {
      addHeading(0, document.name(), Html.of("<p class=\"file\">{}</p>", document.name()));
      add(document, byFile.getOrDefault(document.name(), new ArrayDeque<>()));
    }
    if (documents.size() > 1) {
      title = "";
    }
  }

  /** The first heading, if there is only one document. */
  String title() {
    return title;
  }

  String anchorAbove(Test test) {
    return anchors.getOrDefault(test.location(), "");
  }

  Html html() {
    return Html.of("{}", pieces.stream().map(Piece::html));
  }

  private void add(Document document, Queue<HtmlExample> examples) {
    Node root = Markdown.parse(Texts.visible(document.prose().get()));
    for (Node block = root.getFirstChild(); block != null; block = block.getNext()) {
      while (!examples.isEmpty()
          && examples.element().test().origin().lastLine() < Markdown.line(block)) {
        add(examples.remove());
      }
      if (block instanceof Heading heading) {
        int level = heading.getLevel();
        String words = Markdown.plainText(heading);
        title = title.isEmpty() ? words : title;
        heading.setLevel(Math.min(MAX_HEADING_LEVEL, level + 1));
        addHeading(level, words, prose.block(heading));
      } else {
        pending.add(prose.block(block));
      }
    }
    while (!examples.isEmpty()) {
      add(examples.remove());
    }
    endPiece(Set.of());
  }

  private void addHeading(int level, String words, Html html) {
    endPiece(Set.of());
    Piece piece = new Piece(slug(words), new TreeSet<>(), List.of(html));
    enclosing.tailMap(level, true).clear();
    enclosing.put(level, piece);
    pieces.add(piece);
  }

  private void add(HtmlExample example) {
    Set<String> classes = example.classes();
    enclosing.values().forEach(heading -> heading.classes().addAll(classes));
    anchors.put(example.test().location(), enclosing.lastEntry().getValue().anchor());
    pending.add(example.html());
    endPiece(classes);
  }

  private void endPiece(Set<String> classes) {
    if (!pending.isEmpty()) {
      pieces.add(new Piece("", classes, pending));
      pending = new ArrayList<>();
    }
  }

  /** A heading's id, as GitHub makes it, so that links work. Our own ids start with "fa-". */
  private String slug(String words) {
    String slug =
        words
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}_ -]", "")
            .replace(' ', '-')
            .replaceFirst("^(?=fa-|$)", "_");
    int copy = slugs.merge(slug, 1, Integer::sum);
    return copy == 1 ? slug : slug + "-" + (copy - 1);
  }
}
