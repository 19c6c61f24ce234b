package dev.falderal.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.FileNames;
import dev.falderal.io.FileTrees;
import dev.falderal.model.BaseFolder;
import dev.falderal.text.Utf8;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a command's variables for one test, and the temporary files behind them. */
public final class VariableValues implements AutoCloseable {
  /**
   * What a test gives a command.
   *
   * @param bodyFile a file of the user's that holds the body, to use instead of a temporary one
   * @param extension what the name of a temporary body file ends in
   * @param testFile the test's own file, or its document
   * @param isWholeFile whether the body is that file, or stands in for it
   * @param folder where the command starts, and so do the paths of the body and the input
   */
  public record Given(
      String body,
      @Nullable String input,
      @Nullable String bodyFile,
      @Nullable String inputFile,
      String extension,
      List<String> arguments,
      String testFile,
      boolean isWholeFile,
      BaseFolder folder) {
    /** The absolute path of the body's or the input's file. */
    public String absolute(String file) {
      return FileNames.absolute(folder.resolve(file));
    }
  }

  /** Gives a path where nothing is yet. */
  public interface TempPaths {
    Path newPath(String kind) throws IOException;
  }

  private final Given given;
  private final TempPaths temp;
  private final Map<CommandVariable, String> values = new EnumMap<>(CommandVariable.class);
  private final List<Path> made = new ArrayList<>();

  public VariableValues(Given given, TempPaths temp) {
    this.given = given;
    this.temp = temp;
  }

  /** Records that the command uses a variable, and makes any file that it names. */
  public void use(CommandVariable variable) throws IOException {
    if (!values.containsKey(variable)) {
      values.put(variable, create(variable));
    }
  }

  private String create(CommandVariable variable) throws IOException {
    String input = requireNonNullElse(given.input, "");
    return switch (variable) {
      case BODY_TEXT -> given.body;
      case INPUT_TEXT -> input;
      case BODY_FILE ->
          given.bodyFile != null
              ? given.bodyFile
              : write(Path.of(temp.newPath("body") + given.extension), given.body);
      case INPUT_FILE ->
          given.inputFile != null ? given.inputFile : write(temp.newPath("input"), input);
      case OUTPUT_FILE -> write(temp.newPath("output"), "");
      case TEMP_DIR -> removeLater(Files.createDirectory(temp.newPath("dir")));
      case TEST_DIR -> testDir().toString();
      case TEST_NAME -> testName();
      case ARGUMENTS, DOCUMENT_DIR -> variable.spelling();
    };
  }

  private Path testDir() {
    return Path.of(FileNames.absolute(given.testFile)).resolveSibling("");
  }

  /** The name of the test's file or, if a copy stands in for it, the copy's relative path. */
  private String testName() throws IOException {
    if (!given.isWholeFile || given.bodyFile != null) {
      return FileNames.asOperand(FileNames.withoutFolder(given.testFile));
    }
    use(CommandVariable.BODY_FILE);
    return FileNames.asOperand(
        testDir().toRealPath().relativize(Path.of(get(CommandVariable.BODY_FILE))).toString());
  }

  private String write(Path path, String text) throws IOException {
    try (OutputStream out = new FileOutputStream(removeLater(path))) {
      path.toFile().setReadable(false, false);
      path.toFile().setReadable(true, true);
      out.write(Utf8.encode(text));
    }
    return path.toString();
  }

  private String removeLater(Path path) {
    made.add(path);
    return path.toString();
  }

  String get(CommandVariable variable) {
    return requireNonNull(values.get(variable));
  }

  String absolute(CommandVariable file) {
    return given.absolute(get(file));
  }

  /** The words that a variable stands for: any number for the arguments, and one for any other. */
  public List<String> words(CommandVariable variable) {
    return variable == CommandVariable.ARGUMENTS ? given.arguments : List.of(get(variable));
  }

  public @Nullable String outputFile() {
    return values.get(CommandVariable.OUTPUT_FILE);
  }

  /** The body or, if a variable gives that, the input, unless a variable gives that too. */
  public byte[] stdin() {
    return Utf8.encode(
        !givesBody() ? given.body : givesInput() ? "" : requireNonNullElse(given.input, ""));
  }

  /** Whether the input does not reach the command, because the body takes standard input. */
  public boolean losesInput() {
    return given.input != null && !givesBody() && !givesInput();
  }

  public boolean losesArguments() {
    return !given.arguments.isEmpty() && !values.containsKey(CommandVariable.ARGUMENTS);
  }

  /** Whether a variable gives the body, so that standard input does not. */
  public boolean givesBody() {
    return (given.isWholeFile && values.containsKey(CommandVariable.TEST_NAME))
        || values.containsKey(CommandVariable.BODY_FILE)
        || values.containsKey(CommandVariable.BODY_TEXT);
  }

  private boolean givesInput() {
    return values.containsKey(CommandVariable.INPUT_FILE)
        || values.containsKey(CommandVariable.INPUT_TEXT);
  }

  @Override
  public void close() {
    made.forEach(FileTrees::remove);
  }
}
