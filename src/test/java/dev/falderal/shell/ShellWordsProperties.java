package dev.falderal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.text.Texts;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ShellWordsProperties {
  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.strings().withChars("a '\"\\$\n-=").ofMaxLength(8).list().ofMaxSize(5);
  }

  @Property(seed = "5")
  void splittingUndoesQuoting(@ForAll("words") List<String> words) {
    assertThat(
            ShellWords.split(words.stream().map(Texts::shellWord).collect(Collectors.joining(" "))))
        .isEqualTo(words);
  }
}
