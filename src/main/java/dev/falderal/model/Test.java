package dev.falderal.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One example: a body, perhaps an input, and what an implementation should make of them.
 *
 * @param id a digest of the content, so that it survives edits elsewhere
 */
public record Test(
    String id,
    TestOrigin origin,
    String functionality,
    String body,
    @Nullable String input,
    Expectation expectation,
    @Nullable Duration timeout) {

  private static final int TITLE_PARAGRAPH_LENGTH = 100;

  /** The id without the number that tells copies of a test apart. */
  public String digest() {
    return digestOf(id);
  }

  public static String digestOf(String id) {
    return id.split("-", 2)[0];
  }

  public Location location() {
    return origin.location();
  }

  public boolean isScenario() {
    return expectation.output() == null && expectation.error() == null;
  }

  public List<String> headings() {
    return origin.caption().get().headings();
  }

  /** Its file, and then its headings. */
  public List<String> path() {
    List<String> path = new ArrayList<>(headings());
    path.add(0, location().plainFile());
    return path;
  }

  /** One line on what the test shows: the paragraph before it, or else the start of its body. */
  public String summary() {
    String paragraph = origin.caption().get().paragraph();
    return Texts.oneLine(paragraph.isEmpty() ? body : paragraph, TITLE_PARAGRAPH_LENGTH);
  }

  /** The heading path and the summary. */
  public String title() {
    List<String> parts = new ArrayList<>(headings());
    parts.add(isScenario() && !parts.isEmpty() ? "" : summary());
    parts.removeIf(String::isEmpty);
    return String.join(" > ", parts);
  }

  public Test withId(String newId) {
    return new Test(newId, origin, functionality, body, input, expectation, timeout);
  }
}
