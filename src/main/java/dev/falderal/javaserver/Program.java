package dev.falderal.javaserver;

import dev.falderal.text.Utf8;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.util.List;

/** The main class, which the launcher has checked, and how the launcher would call it. */
record Program(String mainClass) {
  private static final int VERSION = Runtime.version().feature();
  private static final Charset LOCALE_CHARSET =
      Charset.forName(System.getProperty("sun.jnu.encoding"));

  /** The main method, as a handle that takes the arguments. */
  MethodHandle findMain(ClassLoader loader) throws IOException {
    try {
      Class<?> type = Class.forName(mainClass, false, loader);
      Method main = mainMethodOf(type);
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
      throw new IOException("cannot load " + mainClass + ": " + e, e);
    }
  }

  /** From Java 21 on there are several forms of main, so the JDK is asked which one it prefers. */
  private static Method mainMethodOf(Class<?> type) throws NoSuchMethodException {
    if (VERSION < 21) {
      return type.getMethod("main", String[].class);
    }
    String finder = "jdk.internal.misc." + (VERSION == 21 ? "MainMethodFinder" : "MethodFinder");
    return (Method)
        JdkInternals.call(JdkInternals.method(finder, "findMainMethod", Class.class), null, type);
  }

  /** The launcher reads the bytes of a command line in the locale's character set. */
  static String[] asLaunched(List<String> arguments) {
    return arguments.stream()
        .map(it -> new String(Utf8.encode(it), LOCALE_CHARSET))
        .toArray(String[]::new);
  }
}
