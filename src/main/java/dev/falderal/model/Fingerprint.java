package dev.falderal.model;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A 64-bit FNV-1a digest of a sequence of texts. Users' files store these, so it must never change.
 * It is not a {@code MessageDigest} because loading the security providers slows every start.
 */
public record Fingerprint(long value) {
  public static final Fingerprint EMPTY = new Fingerprint(0xcbf29ce484222325L);

  private static final long PRIME = 0x100000001b3L;

  public Fingerprint and(@Nullable String text) {
    long hash = (value ^ (text == null ? -1 : text.length())) * PRIME;
    for (int i = 0; text != null && i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * PRIME;
    }
    return new Fingerprint(hash);
  }

  public Fingerprint and(TestRun run) {
    return and(run.test().id())
        .and(run.implementation().name())
        .and(run.implementation().invocation().command());
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(value);
  }
}
