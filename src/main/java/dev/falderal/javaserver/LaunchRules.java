package dev.falderal.javaserver;

import dev.falderal.shell.CommandVariable;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.IntStream;

/** Refuses the command lines for which one JVM would not give each test what {@code java} does. */
final class LaunchRules {
  /** Each of these loads code of the user's outside the class path, where its state would last. */
  private static final List<String> UNSUPPORTED_OPTIONS =
      List.of(
          "-javaagent",
          "--module-path",
          "--upgrade-module-path",
          "--patch-module",
          "-Xbootclasspath/a",
          "-Djava.system.class.loader");

  private LaunchRules() {}

  /** The server's own agent is known by its folder, and is allowed. */
  @SuppressWarnings("removal")
  static void checkOptions(String folder) throws IOException {
    if (System.getSecurityManager() != null) {
      throw unsupported("-Djava.security.manager");
    }
    // These include the options from argument files and from the environment.
    Object options =
        JdkInternals.call(JdkInternals.method("jdk.internal.misc.VM", "getRuntimeArguments"), null);
    for (String option : (String[]) options) {
      if (!option.endsWith("=" + folder)) {
        checkOption(option);
      }
    }
    checkNoVariable(System.getProperty("java.class.path"));
  }

  private static void checkOption(String option) throws IOException {
    for (String name : UNSUPPORTED_OPTIONS) {
      if (option.startsWith(name + "=") || option.startsWith(name + ":")) {
        throw unsupported(name);
      }
    }
    checkNoVariable(option);
  }

  /** The target is a main class, a jar or a module. */
  static void checkTarget(int mode, String target) throws IOException {
    checkNoVariable(target);
    if (mode == JdkHooks.MODULE_MODE) {
      // The launcher runs a source file by starting a class of the compiler.
      boolean isSource = target.startsWith("jdk.compiler/com.sun.tools.javac.launcher.");
      throw unsupported(isSource ? "source-file mode" : "--module");
    } else if (mode == JdkHooks.JAR_MODE) {
      try (JarFile jar = new JarFile(target)) {
        Manifest manifest = jar.getManifest();
        for (String name : List.of("Launcher-Agent-Class", "JavaFX-Application-Class")) {
          if (manifest != null && manifest.getMainAttributes().getValue(name) != null) {
            throw unsupported(name + " in the manifest of " + target);
          }
        }
      }
    }
  }

  private static void checkNoVariable(String word) throws IOException {
    if (IntStream.range(0, word.length()).anyMatch(i -> CommandVariable.at(word, i) != null)) {
      throw unsupported("a variable before the program's arguments, as in " + word + ",");
    }
  }

  private static IOException unsupported(String what) {
    return new IOException(what + " is not supported; use a shell command with java instead");
  }
}
