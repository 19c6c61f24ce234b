package dev.falderal.javaserver;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;

/**
 * Gives each test a new system class loader. It is of the JDK's own kind, so it treats manifests
 * and signatures as the real one does, and has the same name in error messages.
 */
final class ClassLoaders {
  static final String LOADER = "jdk.internal.loader.BuiltinClassLoader";
  private static final String CLASS_PATH = "jdk.internal.loader.URLClassPath";

  private static final Constructor<?> NEW_LOADER =
      JdkInternals.constructor(
          LOADER, String.class, JdkInternals.type(LOADER), JdkInternals.type(CLASS_PATH));
  private static final Method BIND_LAYER =
      JdkInternals.method("java.lang.ModuleLayer", "bindToLoader", ClassLoader.class);
  private static final VarHandle SYSTEM_LOADER =
      JdkInternals.staticField("java.lang.ClassLoader", "scl", ClassLoader.class);

  /** The tests share it, so each jar is opened once. */
  private final Object classPath =
      JdkInternals.create(
          JdkInternals.constructor(CLASS_PATH, String.class, boolean.class),
          System.getProperty("java.class.path"),
          false);

  ClassLoader installNew() {
    ClassLoader loader =
        (ClassLoader)
            JdkInternals.create(NEW_LOADER, "app", ClassLoader.getPlatformClassLoader(), classPath);
    // This shows it the services of jdk.random and jdk.compiler, which are on the real loader.
    JdkInternals.call(BIND_LAYER, ModuleLayer.boot(), loader);
    SYSTEM_LOADER.setVolatile(loader);
    return loader;
  }
}
