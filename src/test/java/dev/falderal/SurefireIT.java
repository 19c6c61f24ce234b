package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project that uses the library, built by real Maven. */
class SurefireIT extends Workspace {
  private static final String POM =
      """
     <project>
       <modelVersion>4.0.0</modelVersion>
       <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
       <properties><maven.compiler.release>17</maven.compiler.release></properties>
       <dependencies>
         <dependency>
           <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version>
         </dependency>
         %s
       </dependencies>
       <build><plugins>
         <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
         <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
         <plugin><artifactId>maven-surefire-plugin</artifactId><version>%s</version></plugin>
       </plugins></build>
     </project>
     """;

  private static final String JAR =
      "<dependency><groupId>lib</groupId><artifactId>%s</artifactId><version>1</version><scope>system</scope><systemPath>%s</systemPath></dependency>";

  @ParameterizedTest
  @ValueSource(strings = {"3.2.5", "3.5.2", "3.5.3", "3.5.4"})
  void everyTestIsCountedAndAFailureFailsTheBuild(String version) throws IOException {
    Programs.require("mvn");
    try (Stream<Path> files = Files.list(DISTRIBUTION.resolve("lib"))) {
      String jars =
          files
              .filter(it -> it.toString().endsWith(".jar"))
              .map(it -> JAR.formatted(it.getFileName(), it))
              .collect(Collectors.joining());
      write("pom.xml", POM.formatted(jars, version));
    }
    write("spec/a.md", testsFor("F") + "Same title.\n\n" + block("| a", "= wrong"));
    write("spec/b.md", testsFor("F") + "Same title.\n\n" + echo("a") + echo("b"));
    write(
        "src/test/java/SpecTest.java",
        """
      class SpecTest {
        @org.junit.jupiter.api.TestFactory
        java.util.stream.Stream<org.junit.jupiter.api.DynamicNode> spec() {
          return dev.falderal.junit.FalderalTests.of(dev.falderal.Suite.builder()
              .documents(java.nio.file.Path.of("spec"))
              .implementation("F", "java", (body, input) -> body).build());
        }
      }
      """);
    shell("mvn -B --no-transfer-progress test")
        .hasStatus(1)
        .prints(
            "Tests run: 3, Failures: 1, Errors: 0, Skipped: 0\n", "BUILD FAILURE", "spec/a.md:5");
  }
}
