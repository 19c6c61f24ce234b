package dev.falderal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.exec.ImplementationRunner;
import dev.falderal.model.Outcome;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestRun;
import dev.falderal.testing.Runs;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CommandTemplateProperties {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "'",
            "\"",
            "\\",
            "$",
            "`",
            "\n",
            " ",
            "\t",
            "*",
            "!",
            "#",
            ";",
            "(",
            ")",
            "}",
            "$HOME",
            "${x}",
            "%(test-text)",
            "%(output-file)",
            "%s",
            "a",
            "é",
            "😀")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> commands() {
    return Arbitraries.of(
        "printf '[%s]' %(test-body-text)",
        "printf '[%s]' '%(test-text)'",
        "printf '[%s]' \"$unset%(test-body-text)\"",
        "printf %s \"$(printf '[%s]' \"%(test-body-text)\")\"",
        "x=`printf '[%s]' %(test-body-text)`; printf %s \"$x\"",
        ": \"it's\" \\'; printf '[%s]' %(test-body-text) # %(test-body-text)",
        "printf %s \"$(case a in a) printf '[%s]' %(test-text);; (b) :;; esac)\"",
        "x=\"$(echo case)\"; x=\"$(case a in a) esac)\"; printf '[%s]' %(test-text)",
        "printf '[%s]' \"${unset:-\"%(test-text)\"}\"",
        "printf '[%s]' \"${unset:-%(test-text)}\"",
        "x=`printf %s \"\\`printf '[%s]' %(test-text)\\`\"`; printf %s \"$x\"",
        "printf %s \"`printf '[%s]' \\\"%(test-text)\\\" # it's`\"",
        "x=`echo \"'\"`; x=\"$$%(test-text)\"; printf '[%s]' \"${x#$$}\"",
        "printf [; cat '%(test-body-file)'; printf ]");
  }

  @Property(seed = "4", tries = 1200)
  void anyTextSurvivesARealShell(@ForAll("commands") String command, @ForAll("texts") String text) {
    try (ImplementationRunner runner = Runs.runner()) {
      Outcome outcome = runner.execute(Runs.of(command, text));
      assertThat(List.of(outcome.status(), outcome.stdout().exact(), outcome.error()))
          .containsExactly(0, "[" + text + "]", "");
    }
  }

  @Provide
  Arbitrary<List<String>> arguments() {
    return texts().list().ofMaxSize(3);
  }

  @Provide
  Arbitrary<String> commandsWithArguments() {
    return Arbitraries.of("%(test-arguments)", "\"%(test-arguments)\"", "'%(test-arguments)'")
        .map(it -> "printf '[%s]' first " + it + " last");
  }

  @Property(seed = "5", tries = 300)
  void eachArgumentArrivesAsOneWord(
      @ForAll("commandsWithArguments") String command,
      @ForAll("arguments") List<String> arguments) {
    TestRun run = Runs.of(command, "");
    TestContent content =
        new TestContent("", null, arguments, run.expectation(), false, null, null);
    try (ImplementationRunner runner = Runs.runner()) {
      assertThat(runner.execute(run.withTest(run.test().withContent(content))).stdout().exact())
          .isEqualTo(
              "[first]"
                  + arguments.stream().map(it -> "[" + it + "]").collect(Collectors.joining())
                  + "[last]");
    }
  }
}
