package dev.falderal.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a command wrote to one stream. It is decoded when first used, as much of it never is. */
public final class StreamText {
  public static final StreamText EMPTY = of("");

  private Supplier<String> exact;
  private @Nullable String normalised;

  private StreamText(Supplier<String> exact) {
    this.exact = exact;
  }

  public static StreamText of(String exact) {
    return new StreamText(() -> exact);
  }

  public static StreamText ofBytes(Supplier<byte[]> bytes) {
    return new StreamText(() -> Utf8.decode(bytes.get()));
  }

  /** Every byte of it, in the form of {@link Utf8}. */
  public synchronized String exact() {
    String decoded = exact.get();
    exact = () -> decoded;
    return decoded;
  }

  /** As the Python tool compares it: without invalid bytes, CRs before LFs, or outer newlines. */
  public synchronized String normalised() {
    if (normalised == null) {
      normalised = Texts.normalise(Utf8.withoutInvalidBytes(exact()));
    }
    return normalised;
  }

  /** Normalised, but with its invalid bytes, which a report should point out. */
  public String forDisplay() {
    return isValidUtf8() ? normalised() : Texts.normalise(exact());
  }

  public boolean isValidUtf8() {
    return Utf8.isValid(exact());
  }
}
