package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;

/** The headings above a test, outermost first, the paragraph before it, and its title. */
public record TestCaption(List<String> headings, String paragraph, String title) {
  public static final TestCaption NONE = new TestCaption(List.of(), "", "");
  private static final int MAX_SUMMARY = 100;

  /** The paragraph, or else the start of the body, on one line. */
  public String summary(String body) {
    return Texts.oneLine(paragraph.isEmpty() ? body : paragraph, MAX_SUMMARY);
  }

  /** This caption, titled with its headings and its {@link #summary}. */
  public TestCaption titledWith(String body) {
    List<String> parts = new ArrayList<>(headings);
    parts.add(summary(body));
    parts.removeIf(String::isEmpty);
    return new TestCaption(headings, paragraph, String.join(" > ", parts));
  }

  /** This caption for a test that has a name, which stands in for the paragraph. */
  public TestCaption named(String name) {
    return new TestCaption(headings, name, "").titledWith("");
  }
}
