package dev.falderal.javaserver;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.IoErrors;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The program that a {@code java} command line names, with its arguments still as templates. */
record Program(String classPath, String mainClass, List<String> arguments, ProgramClasses classes) {
  /** The words are a class path, a main class or {@code -jar FILE}, and the arguments. */
  static Program parse(List<String> words) throws IOException {
    boolean isJar = words.size() > 2 && words.get(1).equals("-jar");
    if (words.size() < 2 || (!isJar && words.get(1).startsWith("-"))) {
      throw new IOException("give a main class or -jar FILE");
    }
    List<String> entries = isJar ? List.of(words.get(2)) : expand(words.get(0));
    return new Program(
        String.join(":", entries),
        isJar ? mainClassOf(words.get(2)) : words.get(1).replace('/', '.'),
        words.subList(isJar ? 3 : 2, words.size()),
        new ProgramClasses(entries));
  }

  private static List<String> expand(String classPath) {
    List<String> entries = new ArrayList<>();
    for (String entry : classPath.split(":", -1)) {
      if (entry.equals("*") || entry.endsWith("/*")) {
        String folder = entry.substring(0, entry.length() - 1);
        Stream.of(requireNonNullElse(new File(folder + ".").list(), new String[0]))
            .filter(name -> name.endsWith(".jar") || name.endsWith(".JAR"))
            .forEach(name -> entries.add(folder + name));
      } else {
        entries.add(entry);
      }
    }
    return entries;
  }

  private static String mainClassOf(String file) throws IOException {
    try (JarFile jar = new JarFile(file)) {
      String name =
          jar.getManifest() == null
              ? null
              : jar.getManifest().getMainAttributes().getValue("Main-Class");
      if (name == null) {
        throw new IOException("its manifest has no Main-Class");
      }
      return name.strip();
    } catch (IOException e) {
      throw new IOException(file + ": " + IoErrors.of(e), e);
    }
  }

  /** The main method, as a handle that takes the arguments. */
  MethodHandle findMain(ClassLoader loader) throws IOException {
    try {
      Class<?> type = Class.forName(mainClass, false, loader);
      Method main =
          Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .flatMap(it -> Stream.of(it.getDeclaredMethods()))
              .filter(Program::isMain)
              .max(Comparator.comparingInt(Method::getParameterCount))
              .orElseThrow(() -> new IOException(mainClass + " has no main method"));
      main.setAccessible(true);
      MethodHandle handle = MethodHandles.lookup().unreflect(main).asFixedArity();
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        handle =
            MethodHandles.foldArguments(
                handle.asType(handle.type().changeParameterType(0, type)),
                MethodHandles.lookup().unreflectConstructor(constructor));
      }
      return main.getParameterCount() == 0
          ? MethodHandles.dropArguments(handle, 0, String[].class)
          : handle;
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IOException("cannot load " + mainClass + " from " + classPath + ": " + e, e);
    }
  }

  /** From Java 25 on, a main method need not be public or static, or take arguments. */
  private static boolean isMain(Method method) {
    boolean takesArguments = List.of(method.getParameterTypes()).equals(List.of(String[].class));
    int modifiers = method.getModifiers();
    return method.getName().equals("main")
        && method.getReturnType() == void.class
        && (Runtime.version().feature() >= 25
            ? !Modifier.isPrivate(modifiers) && (takesArguments || method.getParameterCount() == 0)
            : takesArguments && Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers));
  }
}
