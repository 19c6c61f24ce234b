package dev.falderal.javaserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.Objects.requireNonNull;

import dev.falderal.io.IoErrors;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Has the {@code java} launcher start the server in place of the program that it was given. */
public final class Main {
  private static final String LAUNCHER = "sun.launcher.LauncherHelper";
  private static final AtomicReference<Main> INSTANCE = new AtomicReference<>();

  private final Path folder;
  private @Nullable JdkPatches patches;
  private @Nullable String mainClass;

  private Main(Path folder) {
    this.folder = folder;
  }

  /** The first step, which {@link Agent} calls. The folder holds the script's files. */
  public static void replaceProgram(Path folder, Instrumentation instrumentation) {
    JdkInternals.open(instrumentation);
    Main main = new Main(folder);
    INSTANCE.set(main);
    main.attempt(() -> main.patchLauncher(instrumentation));
  }

  /** The last step, which the launcher calls with the program's arguments. */
  public static void main(String[] arguments) {
    Main main = requireNonNull(INSTANCE.get());
    main.attempt(() -> main.serve(List.of(arguments)));
    halt(0);
  }

  private void patchLauncher(Instrumentation instrumentation) throws IOException {
    LaunchRules.checkOptions(folder.toString());
    patches = new JdkPatches(instrumentation);
    patches.redirect(JdkInternals.type(LAUNCHER), Set.of("loadMainClass", "loadModuleMainClass"));
    JdkHooks.ON_LAUNCH.set(
        (mode, target) -> {
          attempt(() -> findMainClass(mode, target));
          return Main.class;
        });
  }

  /** The launcher's own methods apply the manifest, and report a class that cannot be run. */
  private void findMainClass(int mode, String target) throws IOException {
    LaunchRules.checkTarget(mode, target);
    Method load = JdkInternals.method(LAUNCHER, "loadMainClass", int.class, String.class);
    Class<?> type = (Class<?>) JdkInternals.call(load, null, mode, target);
    String validate = Runtime.version().feature() < 22 ? "validateMainClass" : "validateMainMethod";
    JdkInternals.call(JdkInternals.method(LAUNCHER, validate, Class.class), null, type);
    mainClass = type.getName();
  }

  private void serve(List<String> arguments) throws IOException, InterruptedException {
    // Every way to exit ends in these two calls, be it by reflection or from generated code.
    requireNonNull(patches).redirect(Runtime.class, Set.of("exit", "halt"));
    JdkHooks.ON_READ.set(new ClassFileCache()::read);
    patches.redirect(JdkInternals.type(ClassLoaders.LOADER), Set.of("getBytes"));
    new Server(new Program(requireNonNull(mainClass)), arguments, folder).serve();
  }

  private interface Step {
    void run() throws IOException, InterruptedException;
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException | InterruptedException e) {
      fail(IoErrors.of(e));
    } catch (RuntimeException | Error e) {
      fail("failed on Java " + Runtime.version().feature() + ": " + e);
    }
  }

  /** The script prints this file. Standard error itself may belong to a test by now. */
  private void fail(String reason) {
    String message = "fa-java-server: " + reason + "\n";
    try {
      Files.write(folder.resolve("stderr"), message.getBytes(UTF_8), APPEND);
    } catch (IOException | SecurityException e) {
      System.err.print(message);
    }
    halt(2);
  }

  /** {@link Runtime#halt} would end only the test. */
  private static void halt(int status) {
    JdkInternals.call(JdkInternals.method("java.lang.Shutdown", "halt", int.class), null, status);
  }
}
