package dev.falderal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.falderal.compare.TextTemplate;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Location;
import dev.falderal.shell.CommandVariable;
import dev.falderal.testing.Manual;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Holds the reference to the variables that the code knows. */
class VariableReferenceTest {
  @Test
  void ofCommands() throws IOException {
    assertThat(Manual.inReference("Variable in a command"))
        .map(it -> CommandVariable.at(it, 0))
        .containsOnly(CommandVariable.values());
  }

  @Test
  void ofNames() throws IOException {
    String listed = String.join(", ", Manual.inReference("Variable in a clause's NAME"));
    assertThatThrownBy(
            () -> NameTemplate.parse("%(other)", new Location("t.md", 1), BaseFolder.CURRENT))
        .hasMessageEndingWith("the only variables here are " + listed);
  }

  @Test
  void ofTexts() throws IOException {
    String known = new TextTemplate("%(other)").unknownVariable(true).orElseThrow();
    assertThat(Manual.inReference("Variable in a clause's TEXT"))
        .filteredOn(it -> it.startsWith("%"))
        .containsExactly(known.replaceFirst(".* knows only ", "").split(", | and "));
  }
}
