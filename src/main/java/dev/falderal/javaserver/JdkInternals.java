package dev.falderal.javaserver;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the private parts of {@code java.base}, as no public API lets a JVM start afresh. A part
 * that this JDK lacks is an {@link IllegalStateException}.
 */
final class JdkInternals {
  private static final List<String> PACKAGES =
      List.of(
          "java.io",
          "java.lang",
          "java.util.concurrent",
          "jdk.internal.loader",
          "jdk.internal.misc",
          "sun.launcher",
          "sun.nio.ch");

  private JdkInternals() {}

  /** Opens the packages to the server alone. The program still finds them closed. */
  static void open(Instrumentation instrumentation) {
    Map<String, Set<Module>> opens = new HashMap<>();
    for (String name : PACKAGES) {
      opens.put(name, Set.of(JdkInternals.class.getModule()));
    }
    instrumentation.redefineModule(
        Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
  }

  static Class<?> type(String name) {
    try {
      return Class.forName(name, true, null);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  static VarHandle staticField(String owner, String name, Class<?> fieldType) {
    try {
      return MethodHandles.privateLookupIn(type(owner), MethodHandles.lookup())
          .findStaticVarHandle(type(owner), name, fieldType);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Method method(String owner, String name, Class<?>... parameters) {
    try {
      Method method = type(owner).getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  static Constructor<?> constructor(String owner, Class<?>... parameters) {
    try {
      Constructor<?> constructor = type(owner).getDeclaredConstructor(parameters);
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  static Object call(Method method, @Nullable Object receiver, @Nullable Object... arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  static Object create(Constructor<?> constructor, Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  /** What the JDK throws, such as a stack overflow, may be on its way to the program. */
  private static RuntimeException failure(ReflectiveOperationException e) {
    Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(cause);
  }
}
