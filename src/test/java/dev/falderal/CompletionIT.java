package dev.falderal;

import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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

  @Test
  void zshCompletesOptionsAndTheirValues() {
    Programs.require("zsh");
    write(
        "try",
        """
      zmodload zsh/zpty
      zpty child zsh -f
      zpty -w child 'fpath=($SHARE/zsh/site-functions $fpath); autoload compinit; compinit -u -D'
      zpty -w child 'falderal() { print -r -- "$*" > got; exit }'
      zpty -w child $'falderal --fail-f\\t--format ma\\t'
      while zpty -r child > /dev/null; do :; done
      """);
    shell("zsh try; cat got").prints("--fail-fast --format markdown");
  }

  @Test
  void theManPageRendersWithoutWarnings() {
    Programs.require("groff");
    shell("groff -man -ww -Tascii -P-cbou \"$SHARE\"/man/man1/falderal.1")
        .isSilent()
        .prints("--rerun-failed FILE", "Exit status");
  }
}
