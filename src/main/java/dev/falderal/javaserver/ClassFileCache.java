package dev.falderal.javaserver;

import java.lang.reflect.Method;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Saves each test from unpacking the same class files again. */
final class ClassFileCache {
  private static final String RESOURCE = "jdk.internal.loader.Resource";

  private final Method getUrl = JdkInternals.method(RESOURCE, "getURL");
  private final Method getBytes = JdkInternals.method(RESOURCE, "getBytes");
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();

  /** A file outside a jar is read each time, since a test may have compiled it. */
  byte[] read(Object resource) {
    URL url = (URL) JdkInternals.call(getUrl, resource);
    byte[] content = files.get(url.getPath());
    if (content == null) {
      content = (byte[]) JdkInternals.call(getBytes, resource);
      if (url.getProtocol().equals("jar")) {
        files.put(url.getPath(), content);
      }
    }
    return content;
  }
}
