package dev.falderal.exec;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.FileTrees;
import dev.falderal.shell.CommandVariable;
import dev.falderal.text.Utf8;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The temporary files of one run, and the values of its variables. */
final class RunTempFiles implements AutoCloseable {
  private final RunRequest request;
  private final Map<CommandVariable, Path> paths = new EnumMap<>(CommandVariable.class);

  RunTempFiles(RunRequest request) {
    this.request = request;
  }

  /** Makes the files that the variables name. */
  void create(Set<CommandVariable> variables, TempDirectory tempDirectory) throws IOException {
    for (CommandVariable variable : variables) {
      if (ownFile(variable) != null) {
        continue;
      }
      switch (variable) {
        case BODY_FILE ->
            write(
                variable,
                Path.of(tempDirectory.newPath("body") + request.extension()),
                request.body());
        case INPUT_FILE -> write(variable, tempDirectory.newPath("input"), input());
        case OUTPUT_FILE -> write(variable, tempDirectory.newPath("output"), "");
        case TEMP_DIR -> paths.put(variable, Files.createDirectory(tempDirectory.newPath("dir")));
        case BODY_TEXT, INPUT_TEXT, DOCUMENT_DIR -> {}
      }
    }
  }

  private void write(CommandVariable variable, Path path, String text) throws IOException {
    paths.put(variable, path);
    try (OutputStream out = new FileOutputStream(path.toFile())) {
      path.toFile().setReadable(false, false);
      path.toFile().setReadable(true, true);
      out.write(Utf8.encode(text));
    }
  }

  String value(CommandVariable variable) {
    return switch (variable) {
      case BODY_TEXT -> request.body();
      case INPUT_TEXT -> input();
      default -> requireNonNullElse(ownFile(variable), String.valueOf(paths.get(variable)));
    };
  }

  private @Nullable String ownFile(CommandVariable variable) {
    return variable == CommandVariable.BODY_FILE
        ? request.bodyFile()
        : variable == CommandVariable.INPUT_FILE ? request.inputFile() : null;
  }

  @Nullable Path outputFile() {
    return paths.get(CommandVariable.OUTPUT_FILE);
  }

  private String input() {
    return Objects.requireNonNullElse(request.input(), "");
  }

  @Override
  public void close() {
    paths.values().forEach(FileTrees::remove);
  }
}
