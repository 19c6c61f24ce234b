package dev.falderal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      compile %(test-body-file) > foo.c && make ! foo.c
      run 2>>"my log"                           ! my log
      asm --output /tmp/foo %(test-body-file)   ! /tmp/foo
      asm --output=$HOME/foo                    ! $HOME/foo
      cc -x c - && ./a.out                      ! a.out
      cp %(test-body-file) Main.java            ! Main.java
      cat | tee copy                            ! copy
      sh -c 'cat > inner'                       ! inner
      cd %(temp-dir) && cat > /tmp/x            ! /tmp/x
      """)
  void findsAFixedPath(String command, String path) {
    assertThat(WrittenFiles.writtenBy(command)).containsExactly(path);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run < input 2>&1 >/dev/null",
        "run > '%(output-file)' >&2",
        "cc -o %(temp-dir)/a %(test-body-file)",
        "cd %(temp-dir) && cat > a.c && cc a.c",
        "sed 's/>/x/'",
        "grep -o x",
        "t=$(mktemp); cat > $t; rm $t",
        "cat > /tmp/x.$$",
        "run -o -"
      })
  void findsNoneInACommandThatKeepsToItself(String command) {
    assertThat(WrittenFiles.writtenBy(command)).isEmpty();
  }
}
