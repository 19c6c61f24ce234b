package dev.falderal.model;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A 64-bit FNV-1a hash, which starts faster than SHA. It is stored, so it must never change. */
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

  /** No arguments leave it as it is, so the ids of tests without any stay what they were. */
  public Fingerprint andArguments(List<String> arguments) {
    Fingerprint hash = this;
    for (String argument : arguments) {
      hash = hash.and(argument);
    }
    return hash;
  }

  static Fingerprint of(TestContent content) {
    Expectation expected = content.expectation();
    String text = expected.describe();
    boolean isExact =
        expected.rules().output().countsEveryByte() || expected.rules().error().countsEveryByte();
    return EMPTY
        .and(content.body())
        .and(content.input())
        .and(isExact ? text : text.replace("\r\n", "\n"))
        .andArguments(content.arguments());
  }

  public static String ofRuns(List<TestRun> runs) {
    Fingerprint hash = EMPTY;
    for (TestRun run : runs) {
      hash =
          hash.and(run.test().storedId())
              .and(run.implementation().name())
              .and(run.implementation().invocation().command());
    }
    return hash.toString();
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(value);
  }
}
