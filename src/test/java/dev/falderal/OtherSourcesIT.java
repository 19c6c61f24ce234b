package dev.falderal;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of a specification, and tests that a command lists. */
class OtherSourcesIT extends Workspace {
  private static final String LISTED = pragma("Tests are listed by shell command \"sh list\"");

  @Test
  void examplesKeepTheirHeadingsAndPlaces() {
    write(
        "spec.txt",
        "# Tabs\r\n\r\n```` example\r\na→b\r\n```\r\n.\r\n8\r\n````\r\n\r\n```example disabled\nx\n.\ny\n```\n\n## More\n\n```example\n.\n1\n```\n");
    test(document("wc -c", pragma("Tests are the examples in \"spec.txt\"")))
        .hasTotals(2, 1)
        .prints("spec.txt, line 18", "the example is disabled");
    falderal("--list", "t.md", "spec.txt:5").prints("spec.txt:3: Tabs > Example 1\n");
    falderal("t.md", "spec.txt:5").hasTotals(1, 0);
    write("spec.txt", "```example\nno dot\n```\n");
    falderal("t.md").hasStatus(1).tells("spec.txt:1: error");
  }

  @Test
  void aListingGivesEveryField() {
    write(
        "list",
        """
      cat <<'.'
      {"body": "cat", "input": "i", "output": "i", "name": "Cat", "file": "x.test", "line": 7, "headings": ["H"]}

      {"body": "echo e >&2; exit 2", "error": "e", "status": 2}
      {"body": "echo e >&2", "error": "e", "status": 0}
      {"body": "exit 2", "status": 3}
      {"body": "false", "output": "", "skip": "not yet"}
      .
      """);
    Exit exit =
        test(document("sh %(test-body-file)", LISTED), "--format", "pretty")
            .hasTotals(4, 1)
            .prints("expected status 3", "not yet");
    shell(exit.reruns().get(0)).hasTotals(1, 1);
    falderal("--list", "t.md").prints("x.test:7: H > Cat");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      echo why >&2; exit 3                           | exit status 3
      true                                           | printed no tests
      yes                                            | it wrote more than
      sleep 99                                       | timed out
      echo; echo '{"body": "a", "outptu": "a"}'      | line 2 of the listing: unknown field "outptu"
      echo '{"body": "a"}'                           | no expectation: line 1 of the listing
      echo '{"body": 1, "status": 0}'                | "body" should be a string
      printf '[%.0s' $(seq 9999)                     | nested over
      """)
  void aBadListingIsAnError(String script, String message) {
    write("list", script);
    test(document("cat", LISTED, echo("a")), "--timeout", "3")
        .hasStatus(1)
        .tells("t.md:5: error", message);
  }
}
