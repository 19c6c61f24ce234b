package dev.falderal.javaserver;

import dev.falderal.io.Json;
import dev.falderal.model.BaseFolder;
import dev.falderal.shell.CommandVariable;
import dev.falderal.shell.VariableValues;
import dev.falderal.text.TempFileNames;
import dev.falderal.text.Utf8;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One test: its arguments, files and standard input, made as they are for a shell command. */
final class Request implements AutoCloseable {
  private static final Pattern VARIABLE = Pattern.compile("%\\([a-z-]++\\)");

  private final Json json;
  private final VariableValues values;
  private final List<String> arguments = new ArrayList<>();

  Request(Json json, List<String> templates, Path folder) throws IOException {
    this.json = json;
    var given =
        new VariableValues.Given(
            json.get("body").textOrEmpty(),
            json.get("input").textOrNull(),
            json.get("file").textOrNull(),
            json.get("inputFile").textOrNull(),
            json.get("extension").textOrEmpty(),
            json.get("arguments").textsOrEmpty(),
            json.get("testFile").textOrEmpty(),
            json.get("wholeFile").isTrue(),
            BaseFolder.CURRENT);
    this.values = new VariableValues(given, kind -> folder.resolve(TempFileNames.fresh(kind)));
    for (String template : templates) {
      add(template);
    }
  }

  /** The test's own arguments split a word as {@code "$@"} would. */
  private void add(String template) throws IOException {
    StringBuilder argument = new StringBuilder();
    Matcher found = VARIABLE.matcher(template);
    while (found.find()) {
      CommandVariable variable = CommandVariable.at(found.group(), 0);
      if (variable != null) {
        values.use(variable);
        List<String> words = values.words(variable);
        if (words.isEmpty() && found.group().equals(template)) {
          return;
        }
        found.appendReplacement(argument, "");
        for (int i = 0; i < words.size(); i++) {
          if (i > 0) {
            arguments.add(argument.toString());
            argument.setLength(0);
          }
          argument.append(words.get(i));
        }
      }
    }
    arguments.add(found.appendTail(argument).toString());
  }

  List<String> arguments() {
    return arguments;
  }

  byte[] stdin() {
    return values.stdin();
  }

  String reply(int status, byte[] stdout, byte[] stderr) throws IOException {
    String file = values.outputFile();
    byte[] output = stdout;
    if (file != null) {
      output =
          status == 0 || new File(file).exists() ? Files.readAllBytes(Path.of(file)) : new byte[0];
    }
    Map<String, @Nullable Object> reply = Json.object("id", json.get("id").value());
    reply.put(status == 0 ? "output" : "stdout", Utf8.decode(output));
    reply.put(status == 0 ? "stderr" : "error", Utf8.decode(stderr));
    reply.put("status", status);
    reply.put("undelivered", values.losesInput());
    reply.put("undeliveredArguments", values.losesArguments());
    return Json.compact(reply);
  }

  @Override
  public void close() {
    values.close();
  }
}
