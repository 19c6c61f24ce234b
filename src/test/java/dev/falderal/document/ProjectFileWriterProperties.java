package dev.falderal.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.model.Definition;
import dev.falderal.model.Invocation;
import dev.falderal.shell.ShellWords;
import dev.falderal.testing.Documents;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ProjectFileWriterProperties {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            " ",
            "\"",
            "'",
            "\n",
            "\t",
            "\\",
            "%s",
            "...",
            "é",
            "\" runs alone",
            "\" but only if shell command \"")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(it -> String.join("", it));
  }

  @Property(tries = 500)
  void whatIsWrittenReadsBack(
      @ForAll("texts") String name, @ForAll("texts") String command, @ForAll("texts") String skip) {
    var definition = Definition.of("F", name, new Invocation.ShellCommand(command), null);
    String text;
    try {
      text = ProjectFileWriter.write(List.of(definition), List.of(), List.of("--skip", skip));
    } catch (IllegalArgumentException refused) {
      assertThat(name + command + skip).containsAnyOf("\n", "\"");
      return;
    }
    DocumentFile file = Documents.parse(text.getBytes(UTF_8));
    assertThat(file.document().diagnostics()).isEmpty();
    assertThat(file.document().definitions())
        .map(it -> List.of(it.name(), it.invocation().command()))
        .containsExactly(List.of(name, command));
    assertThat(ShellWords.split(file.options().get(0).text())).containsExactly("--skip", skip);
  }
}
