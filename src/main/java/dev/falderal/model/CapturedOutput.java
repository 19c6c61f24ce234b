package dev.falderal.model;

import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import org.jspecify.annotations.Nullable;

/** What a command wrote to one stream. It is decoded when first used, as much of it never is. */
public final class CapturedOutput {
  public static final CapturedOutput EMPTY = of("");

  /** Bytes that are held for as long as they may be needed. */
  public interface Bytes {
    byte[] get();

    /** They will not be asked for again. */
    default void release() {}
  }

  private @Nullable Bytes undecoded;
  private String exact;
  private @Nullable String normalised;
  private @Nullable String written;

  private CapturedOutput(@Nullable Bytes undecoded, String exact) {
    this.undecoded = undecoded;
    this.exact = exact;
  }

  public static CapturedOutput of(String exact) {
    return new CapturedOutput(null, exact);
  }

  public static CapturedOutput ofBytes(Bytes bytes) {
    return new CapturedOutput(bytes, "");
  }

  /** Every byte of it, in the form of {@link Utf8}. */
  public synchronized String exact() {
    if (undecoded != null) {
      exact = Utf8.decode(undecoded.get());
      discard();
    }
    return exact;
  }

  /** What replacements made of this text. It still knows what the command wrote. */
  public CapturedOutput replacedBy(String text) {
    if (text.equals(exact())) {
      return this;
    }
    CapturedOutput replaced = of(text);
    replaced.written = written();
    return replaced;
  }

  /** Every byte as the command wrote it, before any replacement. */
  public String written() {
    return written != null ? written : exact();
  }

  /** Lets go of bytes that were never decoded. The text must not be used afterwards. */
  synchronized void discard() {
    if (undecoded != null) {
      undecoded.release();
      undecoded = null;
    }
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
