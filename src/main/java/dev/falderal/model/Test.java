package dev.falderal.model;

import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body and an optional input.
 *
 * @param storedId the id in stored formats, which numbers the copies across all the documents of a
 *     command
 */
public record Test(
    TestId id,
    String storedId,
    TestOrigin origin,
    String functionality,
    TestReader reader,
    TestSettings settings) {
  /** The first copy of a test. {@code Arguments are} makes it another test. */
  public static Test of(
      Fingerprint content,
      TestOrigin origin,
      String functionality,
      TestReader reader,
      TestSettings settings) {
    String digest = content.andArguments(settings.arguments()).toString();
    TestId id = new TestId(digest, origin.declaration().location().plainFile(), 1);
    return new Test(id, digest, origin, functionality, reader, settings);
  }

  /** Reads the content that is common to all implementations. */
  public TestContent content() {
    return reader.read();
  }

  /** A digest of its content. Unlike its id, it changes with every edit. */
  public String contentDigest() {
    return Fingerprint.of(content()).toString();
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

  public List<NearMarker> expectedNearMarkers() {
    return origin.storage().expectedNearMarkers(this);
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

  /** The title after a colon, or nothing where it would only repeat the name of the file. */
  public String titleSuffix() {
    return title().isEmpty() || titleIsFileName() ? "" : ": " + title();
  }

  public boolean titleIsFileName() {
    return Location.plain(title()).equals(location().plainFile());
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

  /** This test as a later copy: of those in its document, and of those in the whole command. */
  Test numbered(int occurrence, int copy) {
    TestId numbered = new TestId(id.digest(), id.document(), occurrence);
    String stored = id.digest() + (copy == 1 ? "" : "-" + copy);
    return new Test(numbered, stored, origin, functionality, reader, settings);
  }

  public Test withContent(TestReader other) {
    return new Test(id, storedId, origin, functionality, other, settings);
  }
}
