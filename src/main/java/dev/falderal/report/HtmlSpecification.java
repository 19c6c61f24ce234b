package dev.falderal.report;

import dev.falderal.markdown.FrontMatter;
import dev.falderal.markdown.Markdown;
import dev.falderal.model.Document;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * The documents on the page, as a flat list of headings and examples. A heading has the CSS classes
 * of the examples under it, so the filter only has to hide list items.
 */
final class HtmlSpecification {
  private static final int MAX_HEADING_LEVEL = 6;

  /** The level of an outermost folder, which is below every heading of the prose. */
  private static final int FOLDER_LEVEL = 10;

  /** A long page is cut into batches of this many pieces, which a browser lays out when seen. */
  private static final int BATCH = 100;

  private static final int LONG_PAGE = 1000;

  /** A heading, some prose, or an example with the prose before it, which is rendered last. */
  private record Piece(
      String anchor, Collection<String> classes, Html prose, @Nullable HtmlExample example) {
    Html html() {
      return Html.of(
          "<div{} class=\"{}\">{}{}</div>\n",
          anchor.isEmpty() ? Html.EMPTY : Html.of(" id=\"{}\"", anchor),
          String.join(" ", classes),
          prose,
          example == null ? Html.EMPTY : example.html());
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private final NavigableMap<Integer, Piece> enclosing = new TreeMap<>();
  private final Map<String, Integer> slugs = new HashMap<>();
  private final Map<List<String>, String> anchors = new HashMap<>();
  private final List<Html> pending = new ArrayList<>();
  private List<String> folders = List.of();
  private String title = "";

  HtmlSpecification(List<Document> documents, List<HtmlExample> examples) {
    Map<String, List<HtmlExample>> byDocument =
        Lists.group(examples, it -> it.place().start().file());
    for (Document document : documents) {
      List<HtmlExample> own = byDocument.remove(document.name());
      if (own != null) {
        // A lone document's name adds nothing to the title, and may be a path on this machine.
        Html name = Html.of("<p class=\"file\">{}</p>", document.name());
        addHeading(0, slug(document.name()), documents.size() > 1 ? name : Html.EMPTY);
        own.sort(Comparator.comparing(HtmlExample::place));
        add(document.prose().get(), new ArrayDeque<>(own));
      }
    }
  }

  /** The title in the first document's front matter, or else its first heading. */
  String title() {
    return title;
  }

  String anchorOf(List<String> path) {
    return anchors.getOrDefault(path, "");
  }

  void write(Writer out) throws IOException {
    for (int start = 0; start < pieces.size(); start += BATCH) {
      List<Piece> batch = pieces.subList(start, Math.min(pieces.size(), start + BATCH));
      String classes =
          batch.stream()
              .flatMap(it -> it.classes().stream())
              .distinct()
              .collect(Collectors.joining(" "));
      String deferred = pieces.size() > LONG_PAGE ? "deferred " : "";
      out.write(Html.of("<section class=\"{}{}\">\n", deferred, classes).markup());
      for (Piece piece : batch) {
        out.write(piece.html().markup());
      }
      out.write("</section>\n");
    }
  }

  private void add(String markdown, Queue<HtmlExample> examples) {
    title = title.isEmpty() ? FrontMatter.of(markdown).title().orElse("") : title;
    LinkedProse prose = new LinkedProse(Texts.visible(markdown), this::slug);
    ProseRenderer renderer = new ProseRenderer(prose);
    for (Node block = prose.root().getFirstChild(); block != null; block = block.getNext()) {
      while (!examples.isEmpty() && examples.element().place().lastLine() < Markdown.line(block)) {
        add(examples.remove());
      }
      openFolders(List.of());
      if (block instanceof Heading heading) {
        int level = heading.getLevel();
        title = title.isEmpty() ? Markdown.plainText(heading) : title;
        heading.setLevel(Math.min(MAX_HEADING_LEVEL, level + 1));
        addHeading(level, prose.anchorOf(heading), renderer.block(heading));
      } else {
        pending.add(renderer.block(block));
      }
    }
    while (!examples.isEmpty()) {
      add(examples.remove());
    }
    openFolders(List.of());
    endPiece(List.of(), null);
  }

  private void addHeading(int level, String anchor, Html html) {
    endPiece(List.of(), null);
    Piece piece = new Piece(anchor, new TreeSet<>(), html, null);
    enclosing.tailMap(level, true).clear();
    enclosing.put(level, piece);
    pieces.add(piece);
  }

  /** Closes the folders that are not on this path, and adds a heading for each new one. */
  private void openFolders(List<String> path) {
    int shared = Arrays.mismatch(folders.toArray(), path.toArray());
    if (shared >= 0) {
      enclosing.tailMap(FOLDER_LEVEL + shared, true).clear();
      for (int depth = shared; depth < path.size(); depth++) {
        String words = String.join(" / ", path.subList(0, depth + 1));
        addHeading(
            FOLDER_LEVEL + depth,
            slug(words.replace(" / ", " ")),
            Html.of("<h3 class=\"folder\">{}</h3>", words));
      }
      folders = path;
    }
  }

  private void add(HtmlExample example) {
    openFolders(example.place().folders());
    List<String> classes = example.classes();
    enclosing.values().forEach(heading -> heading.classes().addAll(classes));
    List<String> path = example.test().path();
    List<String> above =
        enclosing.entrySet().stream()
            .filter(it -> folders.isEmpty() || it.getKey() == 0 || it.getKey() >= FOLDER_LEVEL)
            .map(it -> it.getValue().anchor())
            .toList();
    for (int depth = 0; depth < path.size(); depth++) {
      anchors.putIfAbsent(path.subList(0, depth + 1), above.get(Math.min(depth, above.size() - 1)));
    }
    endPiece(classes, example);
  }

  private void endPiece(List<String> classes, @Nullable HtmlExample example) {
    if (!pending.isEmpty() || example != null) {
      pieces.add(new Piece("", classes, Html.of("{}", pending), example));
      pending.clear();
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
    String unique = slug;
    // A numbered slug may be that of another heading, such as "Step 1".
    while (slugs.putIfAbsent(unique, 0) != null) {
      unique = slug + "-" + slugs.merge(slug, 1, Integer::sum);
    }
    return unique;
  }
}
