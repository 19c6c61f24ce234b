package dev.falderal.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Which test it is, whatever else a command names and in whatever order.
 *
 * @param digest comes from the test's content, so copies of a test share it
 * @param document the one that declares the test
 * @param occurrence which of that document's copies it is, counted from 1
 */
public record TestId(String digest, String document, int occurrence) {
  /** The occurrence of a later copy, in a file from a release that did not store it. */
  public static final int UNKNOWN = 0;

  /** Reads a {@linkplain Test#storedId stored id}, and any occurrence that was stored with it. */
  public static TestId stored(String id, String document, @Nullable Integer occurrence) {
    String digest = id.split("-", 2)[0];
    return new TestId(
        digest,
        Location.plain(document),
        requireNonNullElse(occurrence, digest.equals(id) ? 1 : UNKNOWN));
  }

  /** The value of {@code --id} that picks it from its document. */
  public String selector() {
    return digest + ":" + occurrence;
  }

  // A record's own equals and hashCode are linked at their first use, which slows start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestId that
        && occurrence == that.occurrence
        && digest.equals(that.digest)
        && document.equals(that.document);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * digest.hashCode() + document.hashCode()) + occurrence;
  }
}
