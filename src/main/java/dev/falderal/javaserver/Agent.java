package dev.falderal.javaserver;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/**
 * Where the server starts. It is an agent of the user's own {@code java} command line, so it is
 * {@code java} that reads the options, the argument files and the manifest.
 */
public final class Agent {
  private Agent() {}

  public static void premain(String folder, Instrumentation instrumentation)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Path jar = Path.of(Agent.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    URL[] libraries = {
      jar.toUri().toURL(),
      jar.resolveSibling("asm.jar").toUri().toURL(),
      jar.resolveSibling("jackson-core.jar").toUri().toURL()
    };
    // The class path is the program's, and may hold other versions of these libraries.
    new URLClassLoader(libraries, ClassLoader.getPlatformClassLoader())
        .loadClass(Agent.class.getPackageName() + ".Main")
        .getMethod("replaceProgram", Path.class, Instrumentation.class)
        .invoke(null, Path.of(folder), instrumentation);
  }
}
