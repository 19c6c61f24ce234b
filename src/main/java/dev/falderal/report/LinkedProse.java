package dev.falderal.report;

import dev.falderal.markdown.Markdown;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * The prose of one document, with an anchor for each heading and term. A CommonMark-style
 * specification defines a term as {@code [term](@)}, and links to a term or a heading by putting
 * its name in brackets.
 */
final class LinkedProse {
  private final Map<String, String> anchorsByLabel = new HashMap<>();
  private final Map<Integer, String> anchorsByLine = new HashMap<>();
  private final Map<String, String> anchorsByTerm = new HashMap<>();
  private final Node root;

  LinkedProse(String markdown, UnaryOperator<String> newAnchor) {
    Node plain = OmittedProse.removeFrom(Markdown.parse(markdown));
    // Headings get their anchors first, so that a term cannot take the one that GitHub gives.
    for (Node block = plain.getFirstChild(); block != null; block = block.getNext()) {
      if (block instanceof Heading) {
        String words = Markdown.plainText(block);
        String anchor = newAnchor.apply(words);
        anchorsByLine.put(Markdown.line(block), anchor);
        anchorsByLabel.putIfAbsent(label(words), anchor);
      }
    }
    for (Node node : Markdown.descendants(plain)) {
      if (isTerm(node)) {
        anchorsByTerm.computeIfAbsent(label(Markdown.plainText(node)), newAnchor);
      }
    }
    anchorsByLabel.putAll(anchorsByTerm);
    // A reference may come before its term, so it takes a second reading to resolve it.
    root =
        anchorsByTerm.isEmpty()
            ? plain
            : OmittedProse.removeFrom(Markdown.parse(markdown, this::resolve));
  }

  static boolean isTerm(Node node) {
    return node instanceof Link link && link.getDestination().equals("@");
  }

  Node root() {
    return root;
  }

  String anchorOf(Heading heading) {
    return anchorsByLine.getOrDefault(Markdown.line(heading), "");
  }

  /** Gives out a term's anchor only once, since a term may be defined again. */
  Optional<String> takeAnchorOf(Node term) {
    return Optional.ofNullable(anchorsByTerm.remove(label(Markdown.plainText(term))));
  }

  private @Nullable LinkResult resolve(
      LinkInfo link, Scanner scanner, InlineParserContext context) {
    String label =
        link.label() == null || link.label().isEmpty() ? link.text(scanner) : link.label();
    boolean isUndefined =
        link.destination() == null
            && context.getDefinition(LinkReferenceDefinition.class, label) == null;
    String anchor = isUndefined ? find(label(label)) : null;
    return anchor == null
        ? LinkResult.none()
        : LinkResult.wrapTextIn(new Link("#" + anchor, null), scanner.position());
  }

  private @Nullable String find(String label) {
    return anchorsByLabel.getOrDefault(label, anchorsByLabel.get(label.replaceFirst("s$", "")));
  }

  private static String label(String words) {
    return words.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }
}
