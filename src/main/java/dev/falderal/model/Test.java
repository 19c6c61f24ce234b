package dev.falderal.model;

import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A body and an optional input. The id stays the same when the test moves. */
public record Test(
    String id, TestOrigin origin, String functionality, TestReader reader, TestSettings settings) {
  /** A test whose id also tells it from the same test under other {@code Arguments are}. */
  public static Test of(
      Fingerprint id,
      TestOrigin origin,
      String functionality,
      TestReader reader,
      TestSettings settings) {
    return new Test(
        id.andArguments(settings.arguments()).toString(), origin, functionality, reader, settings);
  }

  /** Reads the content that is common to all implementations. */
  public TestContent content() {
    return reader.read();
  }

  public String body() {
    return reader.read().body();
  }

  public @Nullable String input() {
    return reader.read().input();
  }

  /** Whether its runs are judged against each other. */
  public boolean needsAgreement() {
    return reader.needsAgreement();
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

  /** The block or the {@code Tests are} pragma that declares it. */
  public Location declaredAt() {
    return origin.declaration().location();
  }

  public List<String> headings() {
    return origin.caption().get().headings();
  }

  /** The name of the test's document, and then the test's headings. */
  public List<String> path() {
    return Lists.concat(List.of(origin.pagePlace().start().plainFile()), headings());
  }

  /** One line on what the test shows: the paragraph before it, or else the start of its body. */
  public String summary() {
    TestCaption caption = origin.caption().get();
    return caption.summary(caption.paragraph().isEmpty() ? body() : "");
  }

  public String title() {
    return origin.caption().get().title() + argumentsInBrackets();
  }

  /** What {@code --filter} can pick it by, among the tests that have its location. */
  public String description() {
    return origin.description() + argumentsInBrackets();
  }

  private String argumentsInBrackets() {
    return settings.arguments().isEmpty()
        ? ""
        : " [" + Texts.oneLine(Texts.shellWords(settings.arguments()), 200) + "]";
  }

  public Test withId(String newId) {
    return new Test(newId, origin, functionality, reader, settings);
  }

  public Test withContent(TestReader other) {
    return new Test(id, origin, functionality, other, settings);
  }
}
