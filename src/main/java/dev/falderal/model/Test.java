package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A body, an optional input and an expectation. The id stays the same when the test moves.
 *
 * @param content may read files each time, so that a large suite need not be in memory
 */
public record Test(
    String id,
    TestOrigin origin,
    String functionality,
    Supplier<TestContent> content,
    TestSettings settings) {
  public static Test of(
      String id,
      TestOrigin origin,
      String functionality,
      TestContent content,
      TestSettings settings) {
    return new Test(id, origin, functionality, () -> content, settings);
  }

  public String body() {
    return content.get().body();
  }

  public @Nullable String input() {
    return content.get().input();
  }

  public Expectation expectation() {
    return content.get().expectation();
  }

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

  /** Its document, and then its headings. */
  public List<String> path() {
    List<String> path = new ArrayList<>(headings());
    path.add(0, origin.placeInDocument().plainFile());
    return path;
  }

  /** One line on what the test shows: the paragraph before it, or else the start of its body. */
  public String summary() {
    TestCaption caption = origin.caption().get();
    return caption.summary(caption.paragraph().isEmpty() ? body() : "");
  }

  public String title() {
    return origin.caption().get().title();
  }

  public Test withId(String newId) {
    return new Test(newId, origin, functionality, content, settings);
  }

  public Test withContent(TestContent other) {
    return of(id, origin, functionality, other, settings);
  }

  /** The user's files that an external test is read from, or would be if they existed. */
  public List<String> files() {
    ExternalOrigin external = origin.external();
    return external == null
        ? List.of()
        : Stream.concat(Stream.of(location().file()), external.expectation().files().stream())
            .toList();
  }
}
