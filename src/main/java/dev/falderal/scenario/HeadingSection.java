package dev.falderal.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.markdown.Markdown;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/** A heading, its own code, and its subsections that have code. The root has level 0. */
record HeadingSection(
    int level, String title, int line, List<CodeExcerpt> code, List<HeadingSection> children) {
  /** The tree of a document's code in a language. */
  static HeadingSection of(Document document, ScenarioLanguage language) {
    Node root = Markdown.parse(MarkdownDialects.toCommonMark(document.prose().get()));
    List<Node> nodes = Markdown.descendants(root);
    Predicate<Node> isTagged =
        node ->
            node instanceof FencedCodeBlock fence
                && FenceInfo.isTagged(info(fence), language.tags());
    Predicate<Node> isPlain =
        node ->
            node instanceof IndentedCodeBlock
                || (node instanceof FencedCodeBlock fence && info(fence).isEmpty());
    Predicate<Node> isCode = nodes.stream().anyMatch(isTagged) ? isTagged : isPlain;

    HeadingSection tree = new HeadingSection(0, "", 0, new ArrayList<>(), new ArrayList<>());
    Deque<HeadingSection> open = new ArrayDeque<>(List.of(tree));
    for (Node node : nodes) {
      if (node instanceof Heading heading && root.equals(node.getParent())) {
        open.removeIf(section -> section.level >= heading.getLevel());
        String title = Markdown.plainText(heading);
        int line = Markdown.line(heading);
        var section =
            new HeadingSection(
                heading.getLevel(), title, line, new ArrayList<>(), new ArrayList<>());
        open.element().children.add(section);
        open.push(section);
      } else if (isCode.test(node)) {
        open.element().code.add(excerpt(document.name(), node));
      }
    }
    tree.prune();
    return tree;
  }

  private static String info(FencedCodeBlock fence) {
    return requireNonNullElse(fence.getInfo(), "");
  }

  private static CodeExcerpt excerpt(String file, Node block) {
    int line = Markdown.line(block);
    return block instanceof FencedCodeBlock fence
        ? new CodeExcerpt(new Location(file, line + 1), fence.getLiteral())
        : new CodeExcerpt(new Location(file, line), ((IndentedCodeBlock) block).getLiteral());
  }

  /**
   * Drops blank code, and leaves with no code. A section that loses its children becomes a leaf.
   */
  private void prune() {
    code.removeIf(it -> it.code().isBlank());
    children.forEach(HeadingSection::prune);
    children.removeIf(HeadingSection::isEmpty);
  }

  boolean isLeaf() {
    return children.isEmpty();
  }

  boolean isEmpty() {
    return isLeaf() && code.isEmpty();
  }

  Stream<CodeExcerpt> allCode() {
    return Stream.concat(code.stream(), children.stream().flatMap(HeadingSection::allCode));
  }
}
