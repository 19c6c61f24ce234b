package dev.falderal.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A body, an optional input and an expectation. The id stays the same when the test moves. */
public record Test(
    String id,
    TestOrigin origin,
    String functionality,
    String body,
    @Nullable String input,
    Expectation expectation,
    @Nullable Duration timeout) {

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
    return origin.caption().get().summary(body);
  }

  public String title() {
    return origin.caption().get().title();
  }

  public Test withId(String newId) {
    return new Test(newId, origin, functionality, body, input, expectation, timeout);
  }
}
