package dev.falderal.javaserver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Redirects a class's calls that would end the JVM to {@link ExitHooks}. */
final class ExitRewriter extends ClassVisitor {
  private static final String HOOKS = ExitHooks.class.getName().replace('.', '/');
  private static final String RUNTIME = "java/lang/Runtime";
  private static final Set<String> REDIRECTED =
      Set.of(
          "java/lang/System.exit",
          RUNTIME + ".exit",
          RUNTIME + ".halt",
          RUNTIME + ".addShutdownHook",
          RUNTIME + ".removeShutdownHook");

  private ExitRewriter(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] rewrite(byte[] classFile) {
    String text = new String(classFile, ISO_8859_1);
    if (!text.contains("exit") && !text.contains("halt") && !text.contains("ShutdownHook")) {
      return classFile;
    }
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(new ExitRewriter(writer), 0);
    return writer.toByteArray();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean isInterface) {
        if (REDIRECTED.contains(owner + "." + method)) {
          super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, method, asStatic(owner, type), false);
        } else {
          super.visitMethodInsn(opcode, owner, method, type, isInterface);
        }
      }

      @Override
      public void visitInvokeDynamicInsn(
          String method, String type, Handle bootstrap, Object... arguments) {
        super.visitInvokeDynamicInsn(
            method, type, bootstrap, Stream.of(arguments).map(ExitRewriter::redirect).toArray());
      }
    };
  }

  /** Redirects a method reference, such as {@code System::exit}. */
  private static Object redirect(Object constant) {
    return constant instanceof Handle it && REDIRECTED.contains(it.getOwner() + "." + it.getName())
        ? new Handle(
            Opcodes.H_INVOKESTATIC,
            HOOKS,
            it.getName(),
            asStatic(it.getOwner(), it.getDesc()),
            false)
        : constant;
  }

  /** The receiver of an instance method becomes its first argument. */
  private static String asStatic(String owner, String type) {
    return owner.equals(RUNTIME) ? "(L" + RUNTIME + ";" + type.substring(1) : type;
  }
}
