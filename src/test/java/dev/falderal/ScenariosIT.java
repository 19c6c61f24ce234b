package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosIT extends Workspace {
  private static String fence(String tag, String... lines) {
    return "```" + tag + "\n" + String.join("\n", lines) + "\n```\n\n";
  }

  @Test
  void eachPathIsATestOfItsOwn() {
    String text =
        block("p=0")
            + "# A\n\n"
            + block("p=${p}a")
            + "### B\n\n"
            + block("echo ${p}b >> log; p=x")
            + "## No code\n\n## C\n\n"
            + fence("", "echo ${p}c >> log")
            + fence("text", "false")
            + "D\n===\n\n- in a list:\n\n      echo ${p}d >> log\n\n## Only notes\n";
    test(text, "--scenarios", "sh").hasTotals(3, 0).isSilent();
    assertThat(read("log")).isEqualTo("0ab\n0ac\n0d\n");
  }

  @Test
  void taggedFencesPushOutOtherCodeButNotFalderalTests() {
    test(
            document(
                "cat",
                echo("a"),
                block("false"),
                fence("", "false"),
                fence("sh", "cat <<.", "    | no test", ".")),
            "--scenarios=sh")
        .hasTotals(2, 0)
        .isSilent();
    test(document("cat", echo("a"), block("true")), "--scenarios=sh").hasTotals(2, 0);
    test("No code.\n", "--scenarios=sh").hasStatus(1).tells("no tests");
  }

  @Test
  void givenImplementationsReplaceTheObviousOne() {
    write("shells.md", implementedBy("sh", "V=1 sh") + implementedBy("sh", "V=2 sh"));
    test("# One\n\n" + block("[ $V = 1 ]"), "--scenarios=sh", "-j2", "shells.md")
        .hasTotals(2, 1)
        .prints("FAILED  : One", "V=2");
    falderal("--scenarios=cobol", "t.md").hasStatus(1).tells("No implementations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sh     | sh      | f() { ${x?}; }     | f   | t.md:14                | prelude:2
      bash   | bash    | f() { ${x?}; }     | f   | t.md:14                | prelude:2
      ruby   | ruby    | def f; boom; end   | f() | t.md:14:in             | prelude:2:in
      python | python3 | def f(): boom      | f() | "t.md", line 14        | "prelude", line 2
      js     | node    | const f = () => boom | f() | t.md:14:1            | prelude:2
      """)
  void anErrorLeadsToTheMarkdownLine(
      String language,
      String program,
      String prelude,
      String call,
      String inDocument,
      String inPrelude) {
    Programs.require(program);
    write("prelude", "\r\n" + prelude);
    String text =
        "# Top\n\n"
            + fence(language, "a=1")
            + "Prose.\n\n## Leaf\n\n\n"
            + fence(language, "b=2", "%s");
    test(text.formatted("boom"), "--scenarios", language, "--prelude", "prelude")
        .hasTotals(1, 1)
        .prints("Top > Leaf", inDocument);
    test(text.formatted(call), "--scenarios", language, "--prelude", "prelude")
        .hasTotals(1, 1)
        .prints(inPrelude);
  }

  @Test
  void aSpecdownFolderRunsWithRspecExpectations() {
    Programs.require(shell("ruby -r rspec/expectations -e 1").status() == 0, "rspec-expectations");
    write("specdown/support/env.rb", "require 'rspec/expectations'\ninclude RSpec::Matchers\n");
    write(
        "specdown/README.md",
        "# Sums\n\n"
            + block("sum = 1 + 1")
            + "## Right\n\n"
            + block("expect(sum).to eq(2)")
            + "## Wrong\n\n"
            + block("expect(sum).to eq(3)"));
    Exit exit =
        falderal("--scenarios", "ruby", "--format", "pretty")
            .hasTotals(2, 1)
            .prints("Sums > Wrong", "expected: 3", "specdown/README.md:11");
    shell(exit.reruns().get(0)).hasTotals(1, 1).prints("expected: 3");
  }

  @Test
  void anExportedSpecRunsUnderJasmine() {
    Programs.require("jasmine");
    write(
        "README.md",
        "# It's \"a\" \\\\ `${title}`\n\n"
            + block(
                "const seen = [] // done",
                "let ready = false",
                "setTimeout(() => { ready = true; done() }, 20)")
            + "## Same\n\n"
            + block(
                "[1].forEach((n) => seen.push(n))",
                "expect([ready, seen, `",
                "`]).toEqual([true, [1], '\\n'])")
            + "## Same\n\n"
            + block(
                "seen.push(2);", "setTimeout(() => { expect(seen).toEqual([3]); done(); }, 20);"));
    falderal("--export", "jasmine", "README.md").hasStatus(0).prints("README_spec.js");
    falderal("--export", "jasmine", "README.md").hasStatus(0);
    shell("jasmine --no-color README_spec.js")
        .prints("2 specs, 1 failure", "It's \"a\" \\ ${title}", "Same #2", "= 2 to equal 3");
  }

  @Test
  void anExportOverwritesNothingElse() {
    write("t_spec.js", "mine");
    test(block("x = 1"), "--export", "jasmine").hasStatus(1).tells("t_spec.js", "not overwritten");
    assertThat(read("t_spec.js")).isEqualTo("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```{.sh}\n%s\n```",
        "```{#id .numberLines .sh}\n%s\n```",
        "```{sh, echo=FALSE}\n%s\n```",
        "```sh:a.sh\n%s\n```",
        "```language-sh\n%s\n```",
        "``` sh=\n%s\n```",
        "```{code-block} sh\n:linenos:\n\n%s\n```",
        "```{code-cell} sh\n---\ntags: [a\n---\n%s\n```",
        "````{note}\n```sh\n%s\n```\n````",
        "!!! note\n\n    ```sh\n    %s\n    ```",
        "=== \"Tab\"\n    ??? tip\n\n        ```sh\n        %s\n        ```",
        "{%% highlight sh %%}\n%s\n{%% endhighlight %%}",
        "{{< highlight sh >}}\n%s\n{{< /highlight >}}"
      })
  void codeIsRunHoweverItsFenceIsSpelt(String spelling) {
    test(
            "# A\n\n"
                + fence("sh", "set -e")
                + "## B\n\n"
                + spelling.formatted("echo ran > log")
                + "\n",
            "--scenarios=sh")
        .hasTotals(1, 0)
        .isSilent();
    assertThat(read("log")).isEqualTo("ran\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```{eval} sh\nfalse\n```",
        "<details>\n```sh\nfalse\n```",
        "      ```sh\n      false\n      ```"
      })
  void aFenceThatMayBeCodeDrawsAWarning(String text) {
    test(fence("sh", "true") + text + "\n", "--scenarios=sh")
        .hasTotals(1, 0)
        .tells("warning: this fence may be sh");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\n# c\ntitle: T\ntags:\n\n    - false\n---",
        "---\ntitle: T\n...",
        "+++\ntitle = 'T'\n# c\n+++",
        "{\n\"a\": 1,\n\n    \"title\": \"T\"\n}"
      })
  void frontMatterIsNeitherHeadingsNorCode(String matter) {
    test(matter + "\n\n" + block("true"), "--scenarios=sh", "--format=json")
        .hasStatus(0)
        .prints("\"headings\": []", "\"body\": \"true\\n\"");
  }
}
