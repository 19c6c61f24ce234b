package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Documents;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitIT extends Workspace {
  private static final String PROJECT = "falderal-project.md";
  private static final String RUN = " --as mine --run 'cut -c1 %(test-body-file)' ";

  @BeforeEach
  void writeSuite() {
    write("test/if/a.lox", "1 // expect: 1\n");
    write("test/for/b.lox", "2 // expect: 3\n");
    write("test/for/c c.lox", "2 // expect: 3\n");
    write("x.md", Documents.implementedBy("Lox", "cat"));
    environment.put("RECIPES", DISTRIBUTION + "/doc/recipes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--recipe jlox", "$RECIPES/jlox.md"})
  void theBareCommandThenEqualsTheLongOne(String suite) {
    String arguments = suite + RUN + "--skip 'c c' --format tap";
    Exit before = shell("falderal " + arguments).hasStatus(1);
    shell("FALDERAL_OPTS='-j 3' falderal --init " + arguments).hasStatus(0);
    assertThat(read(PROJECT)).contains("Include recipe \"jlox\"").doesNotContain("/", "-j");
    assertThat(falderal()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "--run cat, saves the rest",
    "--recipe jlox --update, cannot be used with --update",
    "--recipe jlox --as x --run cat x.md, give --as another name",
    "--recipe jlox test/if, leave test/if out",
    "--recipe jlox test/if/a.lox:1, leave test/if/a.lox:1 out",
    "--recipe jlox --run \"$(printf 'a\\nb')\", no pragma can hold this",
  })
  void whatNoProjectFileEqualsIsRefused(String arguments, String message) {
    shell("falderal --init " + arguments).hasStatus(2).tells(message);
    assertThat(exists(PROJECT)).isFalse();
  }

  @Test
  void aSuiteThatCannotBeReadIsNotSaved() {
    falderal("--init", "--recipe", "commonmark").hasStatus(1).tells("spec.txt");
    assertThat(exists(PROJECT)).isFalse();
  }

  @Test
  void itWritesInTheCurrentFolderAndNeverOverwrites() {
    write(PROJECT, "");
    shell("falderal --init --recipe jlox" + RUN).hasStatus(2).tells("is already there");
    write("inner/test/a.lox", "1 // expect: 1\n");
    shell("cd inner && falderal --init --recipe jlox" + RUN + "&& falderal").hasTotals(1, 0);
    assertThat(read(PROJECT)).isEmpty();
  }
}
