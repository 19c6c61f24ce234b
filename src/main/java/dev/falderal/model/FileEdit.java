package dev.falderal.model;

import dev.falderal.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A change to one of the user's files. The texts are all its bytes, in the form of {@link Utf8}.
 *
 * @param before what was read, or null if there was no file
 * @param after null if the file is to be removed
 */
public record FileEdit(String file, @Nullable String before, @Nullable String after) {
  public static FileEdit of(String file, byte[] before, byte[] after) {
    return new FileEdit(file, Utf8.decode(before), Utf8.decode(after));
  }
}
