package dev.falderal.javaserver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Redefines classes of the JDK, so that they call {@link JdkHooks}. */
final class JdkPatches {
  /** A class literal would load it with the server's loader, which the JDK cannot see. */
  private static final String HOOKS = "dev/falderal/javaserver/JdkHooks";

  private static final String UNSAFE = "jdk.internal.misc.Unsafe";

  private final Instrumentation instrumentation;

  JdkPatches(Instrumentation instrumentation) throws IOException {
    this.instrumentation = instrumentation;
    Module hooks = defineOnBootLoader(classFile(JdkPatches.class, HOOKS)).getModule();
    instrumentation.redefineModule(
        Object.class.getModule(), Set.of(hooks), Map.of(), Map.of(), Set.of(), Map.of());
  }

  /** Adding to the boot class path instead would make the JVM print a warning. */
  private static Class<?> defineOnBootLoader(byte[] classFile) {
    Method define =
        JdkInternals.method(
            UNSAFE,
            "defineClass",
            String.class,
            byte[].class,
            int.class,
            int.class,
            ClassLoader.class,
            ProtectionDomain.class);
    Object unsafe = JdkInternals.call(JdkInternals.method(UNSAFE, "getUnsafe"), null);
    return (Class<?>)
        JdkInternals.call(define, unsafe, null, classFile, 0, classFile.length, null, null);
  }

  /** Makes the calls of these names, in one class, go to the hooks of the same names. */
  void redirect(Class<?> caller, Set<String> methods) throws IOException {
    ClassReader reader = new ClassReader(classFile(caller, caller.getName().replace('.', '/')));
    ClassWriter writer = new ClassWriter(reader, 0);
    Redirector redirector = new Redirector(writer, methods);
    reader.accept(redirector, 0);
    if (!redirector.found.equals(methods)) {
      throw new IllegalStateException(caller + " does not call " + methods);
    }
    try {
      instrumentation.redefineClasses(new ClassDefinition(caller, writer.toByteArray()));
    } catch (ClassNotFoundException | UnmodifiableClassException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] classFile(Class<?> neighbour, String name) throws IOException {
    try (InputStream in =
        requireNonNull(neighbour.getModule().getResourceAsStream(name + ".class"))) {
      return in.readAllBytes();
    }
  }

  private static final class Redirector extends ClassVisitor {
    private final Set<String> methods;
    private final Set<String> found = new HashSet<>();

    Redirector(ClassVisitor next, Set<String> methods) {
      super(Opcodes.ASM9, next);
      this.methods = methods;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        @Override
        public void visitMethodInsn(
            int opcode, String owner, String method, String type, boolean isInterface) {
          if (methods.contains(method)) {
            found.add(method);
            // The receiver of an instance method becomes the first argument.
            String receiver = opcode == Opcodes.INVOKESTATIC ? "" : "Ljava/lang/Object;";
            super.visitMethodInsn(
                Opcodes.INVOKESTATIC, HOOKS, method, "(" + receiver + type.substring(1), false);
          } else {
            super.visitMethodInsn(opcode, owner, method, type, isInterface);
          }
        }
      };
    }
  }
}
