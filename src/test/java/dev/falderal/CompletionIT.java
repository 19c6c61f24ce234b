package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The installed man page and completions, in the programs that read them. */
class CompletionIT extends Workspace {
  @BeforeEach
  void nameTheShareFolder() {
    environment.put("SHARE", DISTRIBUTION.resolve("share").toString());
  }

  @Test
  void bashCompletesOptionsAndTheirValues() {
    Programs.require("bash");
    write(
        "try",
        ". \"$SHARE\"/bash-completion/completions/falderal\n_falderal falderal \"$2\" \"$1\"; echo \"${COMPREPLY[*]}\"\n");
    shell("bash try falderal --red; bash try --format j")
        .isSilent()
        .prints("--reduce\njson junit\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --red~                        | --reduce
      --fail-f~--format ma~         | --fail-fast --format markdown
      --format=ma~                  | --format=markdown
      --report ju~x                 | --report junit=x
      --report=ju~x                 | --report=junit=x
      --report json=res~            | --report json=results.json
      --report=json=res~            | --report=json=results.json
      --report json=ou~~            | --report json=out/only.json
      --report json=out/only.json res~ | --report json=out/only.json results.json
      --known-failures=res~         | --known-failures=results.json
      """)
  void bothShellsComplete(String typed, String completed) {
    Programs.require("bash");
    Programs.require("zsh");
    write("results.json", "");
    write("out/only.json", "");
    String bash = ". $SHARE/bash-completion/completions/falderal";
    String zsh = "fpath=($SHARE/zsh/site-functions $fpath); autoload compinit; compinit -u -D";
    assertThat(type("bash --norc", bash, typed)).as("bash").isEqualTo(completed);
    assertThat(type("zsh -f", zsh, typed)).as("zsh").isEqualTo(completed);
  }

  /** The arguments that result from typing at a shell's prompt, with ~ for the tab key. */
  private String type(String shell, String setUp, String keys) {
    write(
        "try",
        """
      zmodload zsh/zpty
      zpty child env HISTFILE= INPUTRC=/dev/null %s
      zpty -w child '%s'
      zpty -w child 'falderal() { printf %%s "$*" > got; exit; }'
      zpty -w child 'falderal %s'
      while zpty -r child > /dev/null; do :; done
      """
            .formatted(shell, setUp, keys.replace('~', '\t')));
    return shell("rm -f got; zsh try; cat got").out();
  }

  @Test
  void theManPageRendersWithoutWarnings() {
    Programs.require("groff");
    shell("groff -man -ww -Tascii -P-cbou \"$SHARE\"/man/man1/falderal.1")
        .isSilent()
        .prints("--rerun-failed FILE", "Exit status");
  }
}
