package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two ways to look before an update writes: --dry-run and --review. */
class UpdatePreviewIT extends Workspace {
  /** Changes a document and the known failures, and makes, rewrites and removes files. */
  private void writeProject(String folder) {
    write(
        folder + "/falderal-project.md",
        named("sh", "sh %(test-body-file)")
            + named("old", "false %(test-body-file)")
            + testsFor("F")
            + block("| echo new", "= old")
            + block("| kill -9 $$", "= refused")
            + pragma(
                "Tests are the files \"s/*.sh\"",
                "with output in \"%(stem).out\"",
                "with error in \"%(stem).err\"")
            + pragma("Options are \"--known-failures known.txt --format tap\""));
    write(folder + "/s/made.sh", "printf made");
    write(folder + "/s/mended.sh", "echo fine");
    write(folder + "/s/shared", "was an error\n");
    shell(
            "cd "
                + folder
                + " && git init -q && ln -s shared s/mended.err && falderal --implementation old --update-known-failures falderal-project.md:11")
        .hasStatus(0);
  }

  @Test
  void aDryRunWritesNothingAndItsPatchDoesWhatTheUpdateDoes() {
    Programs.require("git");
    List.of("dry", "real", "untouched").forEach(this::writeProject);
    Exit real = shell("cd real/s && falderal --reference sh --update").hasStatus(1);
    Exit dry =
        shell("cd dry/s && falderal --reference sh --update --dry-run -v > ../../patch")
            .hasStatus(1);
    shell("diff -r -x .git dry untouched").hasStatus(0);
    assertThat(dry.err().lines().filter(it -> it.contains("not updated")).toList())
        .isNotEmpty()
        .isEqualTo(real.err().lines().filter(it -> it.contains("not updated")).toList());

    assertThat(read("patch"))
        .startsWith("diff --git")
        .contains("a/known.txt", "new file", "deleted file");
    shell("cd dry && git apply ../patch && diff -r --no-dereference -x .git -x .falderal . ../real")
        .hasStatus(0);
  }

  @Test
  void aDryRunWithNothingToChangePasses() {
    assertThat(test(document("cat", echo("a")), "--update", "--dry-run").hasStatus(0).out())
        .isEmpty();
  }

  private Exit review(String keys) {
    write("t.md", document("rev", echo("ab"), echo("cd"), echo("ef"), echo("gh")));
    write("keys", keys);
    return atTerminal(
        "--review t.md",
        "until grep -qs Accept screen; do sleep 0.1; done; printf \"$(cat keys)\"; until grep -qs Total screen; do sleep 0.1; done");
  }

  @ParameterizedTest
  @CsvSource({
    "y\\nn\\ny\\nn\\n, ba cd fe gh, 1",
    "n\\na\\n, ab dc fe hg, 1",
    "a\\n, ba dc fe hg, 0",
    "y\\nq\\n, ba cd ef gh, 1",
    "\\nyn\\nno\\nY\\n\\004, ab dc ef gh, 1",
    "\\003, ab cd ef gh, 130"
  })
  void aReviewWritesOnlyWhatWasAccepted(String keys, String expectations, int status) {
    review(keys)
        .hasStatus(status)
        .prints("t.md:5: would update: \"ab\" -> \"ba\"", "change 1 of 4");
    assertThat(read("t.md").lines().filter(it -> it.contains("= ")).map(it -> it.substring(6)))
        .containsExactly(expectations.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "--review, needs a terminal",
    "--dry-run, --dry-run needs --update",
    "--review --update --dry-run, cannot be used with",
    "--update --dry-run --report json=r.json, cannot be used with",
    "--update --debug, cannot be used with"
  })
  void aBadCombinationChangesNothing(String options, String message) {
    String text = document("touch ran; rev", echo("ab"));
    test(text, options.split(" ", -1)).hasStatus(2).tells(message);
    assertThat(shell("ls; cat t.md").out()).isEqualTo("t.md\n" + text);
  }

  @Test
  void aDocumentOnStandardInputIsNoFileToUpdate() {
    write("t.md", document("rev", echo("ab")));
    shell("falderal --update - < t.md").hasStatus(1).tells("not updated: it is not a file");
  }
}
