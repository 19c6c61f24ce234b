package dev.falderal.exec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.falderal.model.CommandVariable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A command that is only a program and its arguments, so that the shell would add nothing but its
 * own start-up time. Whatever is in the least doubt is not one.
 */
final class PlainCommand {
  /** The builtins and keywords of dash, and the programs that show the environment's order. */
  private static final Set<String> NEEDING_THE_SHELL =
      Set.of(
          (". : alias bg break case cd chdir command continue do done echo elif else env esac eval exec exit"
                  + " export false fc fg fi for getopts hash if in jobs kill local printenv printf pwd read readonly"
                  + " return set shift test then times trap true type ulimit umask unalias unset until wait while")
              .split(" ", -1));

  private static final Pattern LITERAL = Pattern.compile("[\\w@%+=:,./-]++");

  private final List<String> words;

  private PlainCommand(List<String> words) {
    this.words = words;
  }

  /** The command as a plain one, if it is one and the shell here is known to leave no trace. */
  static @Nullable PlainCommand of(String command) {
    List<String> words = List.of(command.replaceAll("\\A[ \t]++", "").split("[ \t]++"));
    for (String word : words) {
      if (!LITERAL.matcher(word).matches() && variable(word) == null) {
        return null;
      }
    }
    String program = words.get(0);
    boolean isProgram =
        program.matches("[\\w./][\\w./+-]*+") && !NEEDING_THE_SHELL.contains(program);
    return isProgram && shellKeepsEnvironment() && isExecutable(program)
        ? new PlainCommand(words)
        : null;
  }

  List<String> expand(Function<CommandVariable, String> values) {
    List<String> expanded = new ArrayList<>();
    for (String word : words) {
      CommandVariable variable = variable(word);
      expanded.add(variable == null ? word : values.apply(variable));
    }
    return expanded;
  }

  private static @Nullable CommandVariable variable(String word) {
    return word.indexOf(')') == word.length() - 1 ? CommandVariable.at(word, 0) : null;
  }

  /**
   * Bash changes the environment. So does dash, but only if it is not as dash left it, and our
   * launcher is a dash script then.
   */
  private static boolean shellKeepsEnvironment() {
    try {
      String folder = System.getenv("PWD");
      return Path.of("/bin/sh").toRealPath().endsWith("dash")
          && folder != null
          && folder.startsWith("/")
          && Files.isSameFile(Path.of(folder), Path.of("."))
          && System.getenv().keySet().stream().allMatch(name -> name.matches("[A-Za-z_]\\w*"));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** Whether the kernel itself can run the program. Shells differ in what they do with others. */
  private static boolean isExecutable(String program) {
    String path = System.getenv("PATH");
    if (path == null || path.contains("%")) {
      return false;
    }
    for (String folder : program.contains("/") ? new String[] {""} : path.split(":", -1)) {
      File file = folder.isEmpty() ? new File(program) : new File(folder, program);
      if (file.isFile() && file.canExecute()) {
        try (InputStream in = new FileInputStream(file)) {
          String start = new String(in.readNBytes(4), ISO_8859_1);
          return start.startsWith("#!") || start.equals("\177ELF");
        } catch (IOException e) {
          return false;
        }
      }
    }
    return false;
  }
}
