package dev.falderal.model;

import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The headings above a test, outermost first, the paragraph before it, and its title. */
public record TestCaption(List<String> headings, String paragraph, String title) {
  public static final TestCaption NONE = new TestCaption(List.of(), "", "");
  private static final int MAX_SUMMARY = 100;
  private static final int MAX_TITLE = 60;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?]) (?=\\p{Lu})|:$");

  /** The paragraph, or else the start of the body, on one line. */
  public String summary(String body) {
    return Texts.oneLine(paragraph.isEmpty() ? body : paragraph, MAX_SUMMARY);
  }

  /** Adds a title: the headings, and the first sentence or else the start of the body. */
  public TestCaption titledWith(String body) {
    List<String> parts = new ArrayList<>(headings);
    parts.add(paragraph.isEmpty() ? Texts.oneLine(body, MAX_TITLE) : firstSentence());
    parts.removeIf(String::isEmpty);
    return new TestCaption(headings, paragraph, String.join(" > ", parts));
  }

  /** This caption for a test that has a name, which stands in for the paragraph. */
  public TestCaption named(String name) {
    return new TestCaption(headings, name, "").titledWith("");
  }

  private String firstSentence() {
    String sentence = Texts.oneLine(SENTENCE_END.split(paragraph, 2)[0], MAX_TITLE);
    int lastSpace = sentence.lastIndexOf(' ');
    return sentence.length() > MAX_TITLE && lastSpace > MAX_TITLE / 2
        ? sentence.substring(0, lastSpace) + "..."
        : sentence;
  }
}
