package dev.falderal.scenario;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.markdown.Markdown;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;

/** Warns of fences that may hold code in the scenarios' language, and are not run. */
final class SkippedFences {
  private static final Pattern OPENING = Pattern.compile("[\\s>]*+(?:`{3,}+|~{3,}+)([^`]++)");

  private SkippedFences() {}

  static List<Diagnostic> in(Document document, ScenarioLanguage language) {
    List<Diagnostic> warnings = new ArrayList<>();
    String markdown = MarkdownDialects.toCommonMark(document.prose().get());
    // Lines that are run, that quote an example, or that are commented out.
    BitSet accounted = new BitSet();
    for (Node node : Markdown.descendants(Markdown.parse(markdown))) {
      if (node instanceof FencedCodeBlock fence) {
        String info = requireNonNullElse(fence.getInfo(), "");
        boolean isRun = FenceInfo.isTagged(info, language.tags());
        boolean mayHoldMarkdown = !isRun && info.startsWith("{");
        node.getSourceSpans().forEach(span -> accounted.set(span.getLineIndex(), !mayHoldMarkdown));
        accounted.set(Markdown.line(node) - 1, isRun);
      } else if (node instanceof HtmlBlock html
          && html.getLiteral().stripLeading().startsWith("<!--")) {
        node.getSourceSpans().forEach(span -> accounted.set(span.getLineIndex()));
      }
    }
    List<String> lines = Texts.lines(markdown);
    for (int i = accounted.nextClearBit(0); i < lines.size(); i = accounted.nextClearBit(i + 1)) {
      Matcher opening = OPENING.matcher(lines.get(i));
      if (opening.matches() && FenceInfo.mentions(opening.group(1), language.tags())) {
        warnings.add(
            Diagnostic.warning(
                new Location(document.name(), i + 1),
                "this fence may be %1$s, but was not run; tag it `%1$s`, with an empty line above it and no extra indentation"
                    .formatted(language.name())));
      }
    }
    return warnings;
  }
}
