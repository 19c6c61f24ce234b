package dev.falderal.report;

import dev.falderal.text.Texts;
import java.util.List;
import java.util.stream.Stream;

/** HTML markup. Values put into it are escaped, so users' text stays text. */
record Html(String markup) {
  static final Html EMPTY = new Html("");

  /** Fills each {@code {}} of a template. Every value but an {@code Html} is escaped. */
  static Html of(String template, Object... values) {
    StringBuilder markup = new StringBuilder();
    int done = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", done);
      append(value, markup.append(template, done, hole));
      done = hole + 2;
    }
    return new Html(markup.append(template, done, template.length()).toString());
  }

  private static void append(Object value, StringBuilder markup) {
    if (value instanceof Html html) {
      markup.append(html.markup);
    } else if (value instanceof Stream<?> items) {
      items.forEachOrdered(item -> append(item, markup));
    } else if (value instanceof List<?> items) {
      append(items.stream(), markup);
    } else {
      markup.append(
          Texts.visible(value.toString())
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replace("\"", "&quot;"));
    }
  }
}
