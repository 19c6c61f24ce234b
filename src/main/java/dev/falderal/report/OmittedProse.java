package dev.falderal.report;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;

/** The prose that a document keeps off the page, by putting it between two comments. */
final class OmittedProse {
  private static final String OFF = "<!-- page: off -->";
  private static final String ON = "<!-- page: on -->";

  private OmittedProse() {}

  /** Only a pair counts, so a missing or mistyped comment cannot take the rest of a document. */
  static Node removeFrom(Node root) {
    List<Node> omitted = new ArrayList<>();
    Node off = null;
    for (Node block = root.getFirstChild(); block != null; block = block.getNext()) {
      if (is(OFF, block)) {
        off = block;
      } else if (off != null && is(ON, block)) {
        Nodes.between(off, block).forEach(omitted::add);
        off = null;
      }
    }
    omitted.forEach(Node::unlink);
    return root;
  }

  private static boolean is(String comment, Node block) {
    return block instanceof HtmlBlock html && html.getLiteral().strip().equals(comment);
  }
}
