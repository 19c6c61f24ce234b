package dev.falderal.junit;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.gated;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.Suite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class FalderalTestsTest {
  @TestFactory
  Stream<DynamicNode> theExampleLanguage() {
    return FalderalTests.of(Suite.builder().documents(Path.of("doc/example")).build());
  }

  @Test
  void containersFollowHeadingsAndVerdictsBecomeJunits(@TempDir Path folder) throws Throwable {
    Path file =
        Files.writeString(
            folder.resolve("t.md"),
            gated("cat", "false")
                + testsFor("F")
                + "# A\n\n"
                + echo("a")
                + "## B\n\n"
                + echo("ab")
                + block("| x", "? ")
                + "  | c\n  = c\n");
    Path known =
        Files.writeString(
            folder.resolve("known"),
            "# falderal known failures, format 1\njava t.md ec3c979ec3457118\n");
    Suite suite =
        Suite.builder()
            .documents(file)
            .knownFailures(known)
            .implementation(
                "F", "java", (body, input) -> new StringBuilder(body).reverse().toString())
            .build();
    List<String> seen = new ArrayList<>();
    try (Stream<DynamicNode> nodes = FalderalTests.of(suite)) {
      for (DynamicNode node : nodes.toList()) {
        walk(node, seen);
      }
    }
    assertThat(seen.remove(seen.size() - 1)).contains("t.md:19: warning", "skipped");
    assertThat(seen)
        .map(name -> name.replace(folder + "/", ""))
        .containsExactly(
            "t.md",
            "A",
            "a (t.md:8 on t) skipped",
            "a (t.md:8 on java)",
            "B",
            "ab (t.md:13 on t) skipped",
            "ab (t.md:13 on java) skipped",
            "x (t.md:16 on t) skipped",
            "x (t.md:16 on java) error:\n / output:\nx");
  }

  private static void walk(DynamicNode node, List<String> seen) throws Throwable {
    String name = node.getDisplayName();
    if (node instanceof DynamicContainer container) {
      seen.add(name);
      for (DynamicNode child : container.getChildren().toList()) {
        walk(child, seen);
      }
      return;
    }
    try {
      ((DynamicTest) node).getExecutable().execute();
      seen.add(name);
    } catch (TestAbortedException e) {
      seen.add(name + " skipped");
    } catch (AssertionFailedError e) {
      seen.add(name + " " + e.getExpected().getValue() + " / " + e.getActual().getValue());
    }
  }
}
