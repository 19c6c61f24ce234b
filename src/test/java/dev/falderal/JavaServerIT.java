package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.served;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code fa-java-server}, compared with plain {@code java} on each JDK that is installed. */
class JavaServerIT extends Workspace {
  private static final String PROGRAM =
      """
     package p;
     import java.io.*;
     import java.util.*;
     public class Main {
       static int count;
       static int deeper(int n) { return deeper(n + 1) + 1; }
       static void later(Runnable task, boolean daemon) {
         Thread thread = new Thread(() -> {
           try { Thread.sleep(daemon ? 60_000 : 100); } catch (InterruptedException e) { }
           task.run();
         }, "later");
         thread.setDaemon(daemon);
         thread.start();
       }
       public static void main(String[] words) throws Exception {
         try (var starts = new FileWriter("pids", true)) { starts.write(ProcessHandle.current().pid() + "\\n"); }
         System.out.println(++count + System.getProperty("given") + System.getProperty("left") + Locale.getDefault()
             + System.getProperty("java.class.path") + Main.class.getPackage().getImplementationVersion());
         switch (words[0]) {
           case "state" -> { System.setProperty("left", "x"); Locale.setDefault(Locale.KOREA); System.out.close(); }
           case "read" -> System.out.print(new String(System.in.readAllBytes()));
           case "exit" -> { try { System.exit(259); } finally { new File("finally").createNewFile(); } }
           case "runtime" -> Runtime.getRuntime().exit(4);
           case "reference" -> List.of(5).forEach(System::exit);
           case "hook" -> { Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook"))); System.exit(6); }
           case "halt" -> { Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook"))); Runtime.getRuntime().halt(7); }
           case "throw" -> throw new IOException("outer", new Error("inner"));
           case "trace" -> new Exception().printStackTrace();
           case "handler" -> { Thread.setDefaultUncaughtExceptionHandler((t, e) -> System.err.print(t.getName())); throw new Error(); }
           case "overflow" -> deeper(0);
           case "thread" -> later(() -> { System.out.print("late"); throw new Error(); }, false);
           case "thread-exit" -> later(() -> System.exit(8), false);
           case "descriptor" -> new FileOutputStream(FileDescriptor.out).write(new byte[] {'a', -1});
           case "child" -> new ProcessBuilder("echo", "child").inheritIO().start().waitFor();
           case "unflushed" -> System.out.write('x');
           case "daemon" -> later(() -> System.out.print("never"), true);
           case "lock" -> { synchronized (System.class) { System.exit(9); } }
           case "close" -> new FileOutputStream(FileDescriptor.err).close();
           default -> { }
         }
       }
     }
     """;

  private static final String UNDONE =
      "state read exit runtime reference hook halt handler throw trace overflow thread thread-exit descriptor child unflushed read";

  static Stream<String> javaHomes() {
    File[] installed = requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]);
    return Stream.concat(
        Stream.of(System.getProperty("java.home")),
        Stream.of(installed)
            .filter(it -> it.getName().matches(".*-2[1-5]-.*") && new File(it, "bin/java").exists())
            .map(File::toString));
  }

  @BeforeEach
  void compile() {
    write("Main.java", PROGRAM);
    write("manifest", "Main-Class: p.Main\nImplementation-Version: 7\n");
    shell(
            "\"$JAVA_HOME/bin/javac\" --release 17 -d build Main.java && mkdir lib && \"$JAVA_HOME/bin/jar\" cfm lib/p.jar manifest -C build .")
        .hasStatus(0);
  }

  /** Returns the number of JVMs that the server needed. */
  private long assertSameAsJava(String options, String bodies) {
    String tests =
        Stream.of(bodies.split(" ", -1))
            .map(it -> block("| " + it, "+ in", "= ?", "? ?"))
            .collect(Collectors.joining());
    String expected = outcomes(document("java " + options + " %(test-body-text)", tests));
    shell("rm pids");
    assertThat(outcomes(served("fa-java-server " + options + " %(test-body-text)", tests)))
        .isEqualTo(expected)
        .contains("\"status\"");
    assertThat(exists("finally")).isFalse();
    assertThat(temporary).isEmptyDirectory();
    return read("pids").lines().distinct().count();
  }

  private String outcomes(String document) {
    return test(document, "--format", "json")
        .isSilent()
        .out()
        .replaceAll("(?m)^ *\"(duration|plan|server|command)\": .*", "");
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void oneJvmGivesWhatManyWould(String home) {
    environment.put("PATH", home + "/bin:" + environment.get("PATH"));
    assertThat(assertSameAsJava("-Dgiven='a b' -cp build -Xss512k p.Main", UNDONE)).isEqualTo(1);
  }

  @Test
  void whatCannotBeUndoneGetsANewJvm() {
    assertThat(assertSameAsJava("-jar lib/p.jar", "daemon lock lock close throw")).isEqualTo(5);
  }

  @Test
  void aClassPathMayHaveWildcards() {
    assertSameAsJava("-cp 'lib/*' p.Main", "read");
  }

  @Test
  void aMissingClassMeetsNoExpectation() {
    test(served("fa-java-server -cp build p.Gone", block("| x", "? ")))
        .hasTotals(1, 1)
        .prints("cannot load p.Gone");
  }
}
