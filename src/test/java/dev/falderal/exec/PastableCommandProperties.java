package dev.falderal.exec;

import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.engine.Engine;
import dev.falderal.io.FileTrees;
import dev.falderal.io.Json;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import dev.falderal.model.Outcome;
import dev.falderal.model.TestRun;
import dev.falderal.testing.Runs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PastableCommandProperties {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            " ",
            "'",
            "\"",
            "\n",
            "\t",
            "$HOME",
            "`id`",
            "\\",
            "*",
            "\u001b[2J",
            ";",
            "#",
            "%(test-dir)")
        .list()
        .ofMaxSize(4)
        .map(it -> String.join("", it));
  }

  @Provide
  Arbitrary<String> commands() {
    return Arbitraries.of(
        "cat",
        "cat %(test-body-file) -",
        "cat '%(test-input-file)' -",
        "/usr/bin/printf '<%s>' %(test-body-text) \"x %(test-input-text)\" %(test-arguments)",
        "cd %(temp-dir); cat %(test-body-file) > copy; cat copy -; echo $0; exit 3",
        "X=1 printenv X",
        "/bin/echo '*' \"[a]\" %(test-arguments)",
        "/bin/echo \\'$0\\' pom.*",
        "echo %(test-arguments) # a comment");
  }

  @Property(tries = 60)
  void pastingItGivesWhatTheRunGives(
      @ForAll("commands") String command,
      @ForAll("texts") String body,
      @ForAll("texts") String input,
      @ForAll("texts") String argument)
      throws Exception {
    Path folder = Files.createTempDirectory("pasted");
    InProcess suite = new InProcess(folder);
    Files.writeString(
        folder.resolve("list"),
        Json.compact(
            Json.object(
                "body", body, "input", input, "arguments", List.of(argument, ""), "status", 0)));
    suite.write(
        "t.md",
        implementedBy(command)
            + testsFor("F")
            + pragma("Tests are listed by shell command \"cat ~/list\""));
    try (Engine engine = suite.engine("~/t.md", it -> {});
        ImplementationRunner runner = Runs.runner();
        PastableCommands commands = new PastableCommands()) {
      TestRun run = engine.plan(engine.read()).runs().get(0);
      Outcome made = runner.execute(run);
      String line = commands.of(run).line();
      Outcome pasted = runner.build(new HelperCommand(Location.of("pasted"), line));

      assertThat(line).doesNotContain("\t", "\u001b");
      assertThat(pasted.stdout().exact()).isEqualTo(made.stdout().exact());
      assertThat(pasted.status()).isEqualTo(made.status());
    } finally {
      FileTrees.remove(folder);
    }
  }
}
