package dev.falderal.scenario;

import dev.falderal.text.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites the code blocks of MkDocs, MyST, Jekyll and Hugo as CommonMark, line for line. */
final class MarkdownDialects {
  private static final Pattern ADMONITION_OR_TAB =
      Pattern.compile("(?:!!!|\\?\\?\\?\\+?) ?\\w.*+|===[!+]* \".*+");
  private static final Pattern FENCE = Pattern.compile("(`{3,}+|~{3,}+)([^`]*+)");
  private static final Pattern HIGHLIGHT =
      Pattern.compile("\\{(?:%-?|\\{[<%])\\s*+highlight\\s++\"?([\\w+#-]++).*+");
  private static final Pattern END_HIGHLIGHT =
      Pattern.compile("\\{(?:%-?|\\{[<%])\\s*+(?:end|/\\s*+)highlight.*+");
  private static final String NEW_FENCE = "~".repeat(20);
  private static final int INDENT = 4;

  /** The column of each open admonition or tab, innermost first. */
  private final Deque<Integer> indents = new ArrayDeque<>();

  /** The markers of the open MyST directives that hold Markdown. */
  private final Deque<String> containers = new ArrayDeque<>();

  /** The marker of the open code fence, or nothing. */
  private String fence = "";

  private boolean mayHaveOptions;
  private boolean inYamlOptions;

  private MarkdownDialects() {}

  static String toCommonMark(String markdown) {
    MarkdownDialects reader = new MarkdownDialects();
    return Texts.lines(markdown).stream().map(reader::convert).collect(Collectors.joining("\n"));
  }

  private String convert(String written) {
    String line =
        written.startsWith("\t") && !indents.isEmpty()
            ? " ".repeat(INDENT) + written.substring(1)
            : written;
    int column = line.length() - line.stripLeading().length();
    while (fence.isEmpty()
        && !line.isBlank()
        && !indents.isEmpty()
        && column < indents.element() + INDENT) {
      indents.pop();
    }
    String unindented = line.substring(Math.min(column, INDENT * indents.size()));
    return fence.isEmpty() ? convertProse(unindented, column) : convertCode(unindented);
  }

  private String convertProse(String line, int column) {
    String text = line.strip();
    Matcher opening = FENCE.matcher(text);
    Matcher highlight = HIGHLIGHT.matcher(text);
    if (ADMONITION_OR_TAB.matcher(text).matches()) {
      indents.push(column);
      return "";
    } else if (highlight.matches()) {
      fence = NEW_FENCE;
      return line.replace(text, NEW_FENCE + highlight.group(1));
    } else if (!containers.isEmpty() && text.equals(containers.element())) {
      containers.pop();
      return "";
    } else if (opening.matches() && FenceInfo.isContainer(opening.group(2))) {
      containers.push(opening.group(1));
      return "";
    } else if (opening.matches()) {
      fence = opening.group(1);
      mayHaveOptions = FenceInfo.isCodeDirective(opening.group(2));
    }
    return line;
  }

  private String convertCode(String line) {
    String text = line.strip();
    if (fence.equals(NEW_FENCE) && END_HIGHLIGHT.matcher(text).matches()) {
      fence = "";
      return line.replace(text, NEW_FENCE);
    } else if (text.startsWith(fence) && text.matches("`++|~++")) {
      fence = "";
      mayHaveOptions = false;
      inYamlOptions = false;
    } else if (mayHaveOptions && text.equals("---")) {
      inYamlOptions = !inYamlOptions;
      mayHaveOptions = inYamlOptions;
      return "";
    }
    mayHaveOptions &= inYamlOptions || text.matches(":[\\w-]++:.*+");
    return mayHaveOptions ? "" : line;
  }
}
