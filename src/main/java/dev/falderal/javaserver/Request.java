package dev.falderal.javaserver;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.FileTrees;
import dev.falderal.io.Json;
import dev.falderal.shell.CommandVariable;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Utf8;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One test: its arguments, files and standard input, made as they are for a shell command. */
final class Request implements AutoCloseable {
  private static final Pattern VARIABLE = Pattern.compile("%\\([a-z-]++\\)");

  private final Json json;
  private final Map<CommandVariable, String> values = new EnumMap<>(CommandVariable.class);
  private final List<Path> made = new ArrayList<>();
  private final List<String> arguments = new ArrayList<>();

  Request(Json json, List<String> templates, Path folder) throws IOException {
    this.json = json;
    for (String template : templates) {
      StringBuilder argument = new StringBuilder();
      Matcher found = VARIABLE.matcher(template);
      while (found.find()) {
        CommandVariable variable = CommandVariable.at(found.group(), 0);
        if (variable != null && !values.containsKey(variable)) {
          values.put(variable, value(variable, folder));
        }
        found.appendReplacement(
            argument,
            Matcher.quoteReplacement(
                variable == null ? found.group() : values.getOrDefault(variable, "")));
      }
      arguments.add(found.appendTail(argument).toString());
    }
  }

  private String value(CommandVariable variable, Path folder) throws IOException {
    String ownFile =
        json.get(variable == CommandVariable.BODY_FILE ? "file" : "inputFile").textOrNull();
    return switch (variable) {
      case BODY_TEXT -> text("body");
      case INPUT_TEXT -> text("input");
      case BODY_FILE ->
          ownFile != null
              ? ownFile
              : write(
                  folder.resolve(TempFileNames.fresh("body") + text("extension")), text("body"));
      case INPUT_FILE ->
          ownFile != null
              ? ownFile
              : write(folder.resolve(TempFileNames.fresh("input")), text("input"));
      case OUTPUT_FILE -> write(folder.resolve(TempFileNames.fresh("output")), "");
      case TEMP_DIR -> keep(Files.createDirectory(folder.resolve(TempFileNames.fresh("dir"))));
      case DOCUMENT_DIR -> variable.spelling();
    };
  }

  private String text(String field) throws IOException {
    return requireNonNullElse(json.get(field).textOrNull(), "");
  }

  private String write(Path file, String text) throws IOException {
    return keep(Files.write(file, Utf8.encode(text)));
  }

  private String keep(Path path) {
    made.add(path);
    return path.toString();
  }

  List<String> arguments() {
    return arguments;
  }

  byte[] stdin() throws IOException {
    return Utf8.encode(!passesBody() ? text("body") : !passesInput() ? text("input") : "");
  }

  private boolean passesBody() {
    return values.containsKey(CommandVariable.BODY_FILE)
        || values.containsKey(CommandVariable.BODY_TEXT);
  }

  private boolean passesInput() {
    return values.containsKey(CommandVariable.INPUT_FILE)
        || values.containsKey(CommandVariable.INPUT_TEXT);
  }

  String reply(int status, byte[] stdout, byte[] stderr) throws IOException {
    String file = values.get(CommandVariable.OUTPUT_FILE);
    byte[] output =
        file == null
            ? stdout
            : status == 0 || new File(file).exists()
                ? Files.readAllBytes(Path.of(file))
                : new byte[0];
    return Json.compact(
        Json.object(
            "id",
            json.get("id").value(),
            status == 0 ? "output" : "stdout",
            Utf8.decode(output),
            status == 0 ? "stderr" : "error",
            Utf8.decode(stderr),
            "status",
            status,
            "undelivered",
            !json.get("input").isNull() && !passesBody() && !passesInput()));
  }

  @Override
  public void close() {
    made.forEach(FileTrees::remove);
  }
}
