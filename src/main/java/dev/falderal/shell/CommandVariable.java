package dev.falderal.shell;

import org.jspecify.annotations.Nullable;

/** What {@code %(name)} in a shell command stands for. */
public enum CommandVariable {
  BODY_FILE("test-body-file", "test-file"),
  BODY_TEXT("test-body-text", "test-text"),
  INPUT_FILE("test-input-file", null),
  INPUT_TEXT("test-input-text", null),
  ARGUMENTS("test-arguments", null),
  TEST_DIR("test-dir", null),
  TEST_NAME("test-name", null),
  OUTPUT_FILE("output-file", null),
  TEMP_DIR("temp-dir", null),
  DOCUMENT_DIR("document-dir", null);

  private final String spelling;
  private final @Nullable String olderSpelling;

  CommandVariable(String name, @Nullable String olderName) {
    this.spelling = "%(" + name + ")";
    this.olderSpelling = olderName == null ? null : "%(" + olderName + ")";
  }

  public String spelling() {
    return spelling;
  }

  /** The variable that is written at {@code index} of a command, if one is. */
  public static @Nullable CommandVariable at(String command, int index) {
    if (command.startsWith("%(", index)) {
      for (CommandVariable variable : values()) {
        if (command.startsWith(variable.spelling, index)
            || (variable.olderSpelling != null
                && command.startsWith(variable.olderSpelling, index))) {
          return variable;
        }
      }
    }
    return null;
  }
}
