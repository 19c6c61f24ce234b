package dev.falderal.javaserver;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The program's class files, read and rewritten once, from which each test gets a new loader. */
final class ProgramClasses {
  private record ClassFile(ByteBuffer bytes, URL source, @Nullable Manifest manifest) {}

  private final URL[] path;
  private final URLClassLoader files;
  private final Map<String, ClassFile> cache = new ConcurrentHashMap<>();

  ProgramClasses(List<String> classPath) throws IOException {
    path = new URL[classPath.size()];
    for (int i = 0; i < path.length; i++) {
      path[i] = new File(classPath.get(i)).getCanonicalFile().toURI().toURL();
    }
    files = new URLClassLoader(path, null);
  }

  /** A loader that sees the JDK and the program, and of the server only {@link ExitHooks}. */
  URLClassLoader newLoader() {
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.equals(ExitHooks.class.getName())) {
          return ExitHooks.class;
        }
        ClassFile file = classFile(name);
        String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        if (file.manifest() != null
            && !packageName.isEmpty()
            && getDefinedPackage(packageName) == null) {
          definePackage(packageName, file.manifest(), file.source());
        }
        return defineClass(
            name, file.bytes().duplicate(), new CodeSource(file.source(), (CodeSigner[]) null));
      }
    };
  }

  private ClassFile classFile(String name) throws ClassNotFoundException {
    ClassFile file = cache.get(name);
    if (file == null) {
      file = read(name);
      cache.put(name, file);
    }
    return file;
  }

  private ClassFile read(String name) throws ClassNotFoundException {
    URL url = files.findResource(name.replace('.', '/') + ".class");
    if (url == null) {
      throw new ClassNotFoundException(name);
    }
    try {
      URLConnection connection = url.openConnection();
      try (InputStream in = connection.getInputStream()) {
        ByteBuffer bytes = ByteBuffer.wrap(ExitRewriter.rewrite(in.readAllBytes()));
        return connection instanceof JarURLConnection jar
            ? new ClassFile(bytes, jar.getJarFileURL(), jar.getManifest())
            : new ClassFile(
                bytes,
                Stream.of(path)
                    .filter(it -> url.toString().startsWith(it.toString()))
                    .findFirst()
                    .orElse(url),
                null);
      }
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
