package dev.falderal;

import dev.falderal.markdown.Markdown;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;

/** The class in {@code doc/java.md} must compile against the jar, and its tests must pass. */
class JavaSnippetIT extends Workspace {
  @Test
  void theDocumentedTestClassWorks() throws IOException {
    for (Node node :
        Markdown.descendants(Markdown.parse(Files.readString(Path.of("doc/java.md"))))) {
      if (node instanceof FencedCodeBlock fence && fence.getInfo().contains("file=")) {
        write(fence.getInfo().split("file=", 2)[1], fence.getLiteral());
      }
    }
    write(
        "Check.java",
        """
        import org.junit.jupiter.api.*;
        class Check {
          public static void main(String[] arguments) { new ShoutTest().specification().forEach(Check::run); }
          static void run(DynamicNode node) {
            if (node instanceof DynamicContainer container) container.getChildren().forEach(Check::run);
            if (node instanceof DynamicTest test) Assertions.assertDoesNotThrow(test.getExecutable());
            System.out.println(node.getDisplayName());
          }
        }
        """);
    environment.put("CLASSPATH", System.getProperty("java.class.path") + ":.");
    shell(
            "\"$JAVA_HOME/bin/javac\" -d . Check.java src/test/java/*.java && \"$JAVA_HOME/bin/java\" Check")
        .hasStatus(0)
        .prints("hello (spec.md:5 on java)");
  }
}
