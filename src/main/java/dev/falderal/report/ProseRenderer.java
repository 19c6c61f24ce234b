package dev.falderal.report;

import dev.falderal.markdown.Markdown;
import dev.falderal.model.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders a document's Markdown so that it runs nothing and fetches nothing. */
final class ProseRenderer {
  private final LinkedProse prose;
  private final Map<Node, String> ids = new HashMap<>();
  private final HtmlRenderer renderer =
      HtmlRenderer.builder()
          .extensions(List.of(TablesExtension.create()))
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
          .attributeProviderFactory(context -> this::addId)
          .build();

  ProseRenderer(LinkedProse prose) {
    this.prose = prose;
  }

  Html block(Node block) {
    if (block instanceof ThematicBreak rule && Document.GAP.equals(rule.getLiteral())) {
      return Html.EMPTY;
    } else if (block instanceof HtmlBlock html) {
      String shown =
          html.getLiteral().replace(Document.GAP, "").replaceAll("(?s)<!--.*?(-->|$)", "").strip();
      return shown.isEmpty() ? Html.EMPTY : Html.of("<p>{}</p>\n", shown);
    }
    Markdown.descendants(block).forEach(this::sanitize);
    try {
      return new Html(renderer.render(block));
    } catch (StackOverflowError nestedTooDeeply) {
      return Html.of("<p>{}</p>\n", Markdown.plainText(block));
    }
  }

  private void addId(Node node, String tag, Map<String, String> attributes) {
    if (ids.containsKey(node)) {
      attributes.put("id", ids.get(node));
    }
  }

  /** Drops a comment, makes a term bold, and turns an image into a link to it. */
  private void sanitize(Node node) {
    if (node instanceof HtmlInline tag && tag.getLiteral().startsWith("<!--")) {
      node.unlink();
    } else if (LinkedProse.isTerm(node)) {
      Node term = new StrongEmphasis("**");
      term.appendChild(new Text(Markdown.plainText(node)));
      prose.takeAnchorOf(node).ifPresent(anchor -> ids.put(term, anchor));
      node.insertAfter(term);
      node.unlink();
    } else if (node instanceof Image image) {
      Node words = new Text("[" + Markdown.plainText(image) + "]");
      if (!(image.getParent() instanceof Link)) {
        Node link = new Link(image.getDestination(), image.getTitle());
        link.appendChild(words);
        words = link;
      }
      image.insertAfter(words);
      image.unlink();
    }
  }
}
