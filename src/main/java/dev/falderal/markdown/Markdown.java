package dev.falderal.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkProcessor;

/** The one dialect of Markdown that headings, scenarios and pages are read in. */
public final class Markdown {
  /** Comments and real tags. Others, such as {@code <name>}, are more likely words of the text. */
  private static final Pattern FORMATTING =
      Pattern.compile("<!--|</?(a|b|i|u|s|br|em|strong|code|tt|kbd|var|span|sub|sup|img)[\\s/>]");

  private static final Pattern HEADING_ID = Pattern.compile("\\{#[\\w-]++}$");

  private Markdown() {}

  public static Node parse(String text) {
    return parse(text, Parser.builder());
  }

  /** The processor sees each link, and each text in brackets, before the usual rules do. */
  public static Node parse(String text, LinkProcessor links) {
    return parse(text, Parser.builder().linkProcessor(links));
  }

  private static Node parse(String text, Parser.Builder builder) {
    return builder
        .extensions(List.of(TablesExtension.create()))
        .includeSourceSpans(IncludeSourceSpans.BLOCKS)
        .build()
        .parse(FrontMatter.blankedIn(text));
  }

  /** The line where a block starts, counted from 1. */
  public static int line(Node block) {
    return block.getSourceSpans().isEmpty() ? 0 : block.getSourceSpans().get(0).getLineIndex() + 1;
  }

  /** The words of a heading or paragraph, without markup, on one line. */
  public static String plainText(Node block) {
    StringBuilder text = new StringBuilder();
    for (Node node : descendants(block)) {
      if (node instanceof Text words) {
        text.append(words.getLiteral());
      } else if (node instanceof Code code) {
        text.append(code.getLiteral());
      } else if (node instanceof HtmlInline tag
          && !FORMATTING.matcher(tag.getLiteral()).lookingAt()) {
        text.append(tag.getLiteral());
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        text.append(' ');
      }
    }
    return HEADING_ID.matcher(text.toString().replace('\n', ' ')).replaceFirst("").strip();
  }

  /** Every node below {@code root} in document order, found without recursion. */
  public static List<Node> descendants(Node root) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      nodes.add(node);
      for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
        pending.push(child);
      }
    }
    return nodes.subList(1, nodes.size());
  }
}
