package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.Test;

/** The version is written only in {@code pom.xml}. */
class VersionIT extends Workspace {
  @Test
  void theCommandPrintsTheVersionOfItsArchive() {
    String name = DISTRIBUTION.getFileName().toString();
    falderal("--version").prints(name.replaceFirst("-", " ") + " (");
  }

  @Test
  void noPageOrScriptRepeatsIt() {
    environment.put("ROOT", System.getProperty("user.dir"));
    String search =
        """
        cd "$ROOT"
        grep -rniE '(falderal[- ]|release |<version>)[0-9]+\\.[0-9]+\\.[0-9]' README.md bin doc script src/main
        """;
    assertThat(shell(search).isSilent().out()).isEmpty();
  }
}
