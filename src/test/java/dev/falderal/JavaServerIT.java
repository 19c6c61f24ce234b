package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.served;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.falderal.testing.Workspace;
import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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
           case "reflected-exit" -> System.class.getMethod("exit", int.class).invoke(null, 3);
           case "reflected-halt" -> Runtime.class.getMethod("halt", int.class).invoke(Runtime.getRuntime(), 3);
           case "reflected-hook" -> Runtime.class.getMethod("addShutdownHook", Thread.class).invoke(Runtime.getRuntime(), new Thread(() -> System.out.print("hook")));
           case "late-hook" -> Runtime.getRuntime().addShutdownHook(new Thread(() -> Runtime.getRuntime().addShutdownHook(new Thread())));
           case "delete" -> { System.out.print(new File("once").createNewFile()); new File("once").deleteOnExit(); }
           case "services" -> System.out.print(java.util.random.RandomGenerator.getDefault().nextInt(1) + javax.tools.ToolProvider.getSystemJavaCompiler().name());
           case "pool" -> {
             var seen = new java.util.concurrent.LinkedBlockingQueue<Boolean>();
             java.util.concurrent.ForkJoinPool.commonPool().execute(() -> seen.add(Thread.currentThread().getContextClassLoader() == Main.class.getClassLoader()));
             System.out.print(seen.take());
           }
           case "loader" -> System.out.print((ClassLoader.getSystemClassLoader().loadClass("p.Main") == Main.class) + " " + ClassLoader.getSystemResource("p/Main.class"));
           case "cast" -> System.out.print((String) (Object) new Main());
           case "numbers" -> System.out.print(new Thread().getName() + java.util.concurrent.Executors.defaultThreadFactory().newThread(() -> { }).getName());
           case "log" -> { System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s"); java.util.logging.Logger.getGlobal().info("logged"); }
           case "by-name" -> { for (String name : List.of("/dev/stdout", "/dev/stderr")) try (var out = new FileWriter(name)) { out.write(name); } }
           case "read-by-name" -> System.out.print(new FileInputStream(FileDescriptor.in).read() + " " + new FileInputStream("/dev/stdin").read());
           case "child-by-name" -> new ProcessBuilder("sh", "-c", "echo child >/dev/stdout").inheritIO().start().waitFor();
           case "background" -> new ProcessBuilder("sh", "-c", "for i in $(seq 50); do [ -f go ] && break; sleep 0.1; done; echo late").inheritIO().start();
           case "go" -> { new File("go").createNewFile(); Thread.sleep(500); new File("go").delete(); }
           case "large" -> System.out.print("x".repeat(200_000));
           case "buffered" -> { for (int i = 0; i < 300; i++) System.out.write('x'); }
           case "opens" -> String.class.getDeclaredField("value").setAccessible(true);
           case "exports" -> Class.forName("jdk.internal.misc.VM").getMethod("isBooted").invoke(null);
           case "versions" -> System.out.print(new String(Main.class.getResourceAsStream("/version").readAllBytes()) + Main.class.getResource("/other"));
           case "one", "two" -> {
             try (var out = new FileWriter("X.java")) { out.write("public class X { public static int " + words[0] + "; }"); }
             javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", "build", "X.java");
             System.out.print(Class.forName("X").getFields()[0]);
           }
           case "native" -> System.load(new File("libsyslookup.so").getAbsolutePath());
           case "echo" -> System.out.print(words[1].length());
           case "assert" -> { assert false; }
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

  private void useJdk(String home) {
    environment.put("PATH", home + "/bin:" + environment.get("PATH"));
  }

  private long assertSameAsJava(String options, String bodies) {
    return assertSameAsJava("", options, bodies);
  }

  /** Returns the number of JVMs that the server needed. The prefix sets variables. */
  private long assertSameAsJava(String prefix, String options, String bodies) {
    String tests =
        Stream.of(bodies.split(" ", -1))
            .map(it -> block("| " + it, "+ in", "= ?", "? ?"))
            .collect(Collectors.joining());
    String expected = outcomes(document(prefix + "java " + options + " %(test-body-text)", tests));
    shell("rm pids");
    assertThat(outcomes(served(prefix + "fa-java-server " + options + " %(test-body-text)", tests)))
        .isEqualTo(expected)
        .contains("\"status\"");
    assertThat(exists("finally")).isFalse();
    assertThat(temporary).isEmptyDirectory();
    return read("pids").lines().distinct().count();
  }

  private String outcomes(String document) {
    return test(document, "--format", "json", "-j1")
        .isSilent()
        .out()
        .replaceAll("unnamed module @\\w+", "unnamed module")
        .replaceAll("(?m)^ *\"(duration|plan|server|command)\": .*", "");
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void oneJvmGivesWhatManyWould(String home) {
    useJdk(home);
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
        .prints("Could not find or load main class p.Gone");
  }

  static Stream<Arguments> programsOnEachJdk() {
    return javaHomes()
        .flatMap(
            home ->
                Stream.of(
                        "reflected-exit reflected-halt reflected-hook late-hook delete delete",
                        "services loader cast services opens exports pool",
                        "numbers numbers log log",
                        "by-name read-by-name child-by-name background go large buffered")
                    .map(bodies -> Arguments.of(home, bodies)));
  }

  @ParameterizedTest
  @MethodSource("programsOnEachJdk")
  void theJdkActsAsInAJvmOfItsOwn(String home, String bodies) {
    useJdk(home);
    assertThat(assertSameAsJava("-cp build p.Main", bodies)).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void aManifestIsObeyed(String home) {
    useJdk(home);
    write(
        "manifest",
        """
        Main-Class: p.Main
        Add-Opens: java.base/java.lang
        Add-Exports: java.base/jdk.internal.misc
        Class-Path: more/
        Multi-Release: true
        """);
    write("build/version", "old");
    write("build/META-INF/versions/17/version", "new");
    write("more/other", "");
    shell("\"$JAVA_HOME/bin/jar\" cfm m.jar manifest -C build .").hasStatus(0);
    assertSameAsJava("-jar m.jar", "opens exports versions");
  }

  @ParameterizedTest
  @CsvSource({
    "'', @options",
    "'', -ea --add-opens java.base/java.lang=ALL-UNNAMED --add-modules jdk.incubator.vector -cp build p/Main",
    "CLASSPATH=lib/*, p.Main",
    "JDK_JAVA_OPTIONS='-ea -cp build', p.Main",
    "JAVA_TOOL_OPTIONS=-Dgiven=tool, -cp build p.Main"
  })
  void optionsAreReadAsJavaReadsThem(String variables, String options) {
    write("options", "-XX:+UseParallelGC \"-Dgiven=a b\" # comment\n-cp build p.Main\n");
    assertSameAsJava(variables + " ", options, "assert opens");
  }

  @ParameterizedTest
  @CsvSource({
    "-Dgiven=%(test-body-text) -cp build p.Main, as in -Dgiven=%(test-body-text)",
    "-cp build:%(temp-dir) p.Main, as in build:%(temp-dir)",
    "-cp build %(test-body-text), as in %(test-body-text)",
    "Main.java, source-file mode is not supported",
    "-m jdk.jartool, --module is not supported",
    "-p lib -cp build p.Main, --module-path is not supported",
    "-javaagent:agent.jar -cp build p.Main, -javaagent is not supported",
    "-jar agent.jar, Launcher-Agent-Class in the manifest of agent.jar is not supported",
    "-cp build java.lang.Object, Main method not found",
    "-version, no program was started",
    "-cp build, it takes a main class or -jar FILE"
  })
  void whatCannotBeServedIsRefused(String words, String message) {
    write("manifest", "Main-Class: p.Main\nLauncher-Agent-Class: p.Main\nPremain-Class: p.Main\n");
    shell("\"$JAVA_HOME/bin/jar\" cfm agent.jar manifest -C build .").hasStatus(0);
    test(served("fa-java-server " + words, block("| x", "? "))).hasTotals(1, 1).prints(message);
  }

  @Test
  void saysThatJavaIsMissing() {
    shell("server=$(command -v fa-java-server); PATH=$PWD \"$server\" -cp build p.Main")
        .hasStatus(127)
        .tells("put java on PATH");
  }

  @Test
  void aClassThatATestCompilesIsReadAgain() {
    assertSameAsJava("-cp build p.Main", "one two");
  }

  @Test
  void aNativeLibraryGetsANewJvm() {
    assumeTrue(
        shell("cp \"$JAVA_HOME/lib/libsyslookup.so\" . && echo copied").out().contains("copied"));
    assertThat(assertSameAsJava("-cp build p.Main", "native native")).isEqualTo(2);
  }

  @Test
  void anArgumentIsDecodedInTheLocale() {
    assertSameAsJava("LC_ALL=C ", "-cp build p.Main echo", "\u00e9");
  }

  @Test
  void aMainMethodMayBeInheritedAndNeedNotBeStatic() {
    String home = javaHomes().filter(it -> it.contains("-25-")).findAny().orElse("");
    assumeFalse(home.isEmpty());
    write(
        "Short.java",
        """
        interface Base { default void main() throws Exception { p.Main.main(new String[] {"read"}); } }
        class Short implements Base { static { System.out.print("first"); } }
        """);
    shell(home + "/bin/javac -cp build -d build Short.java").hasStatus(0);
    useJdk(home);
    assertSameAsJava("-cp build Short", "a b");
  }
}
