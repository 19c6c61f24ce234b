package dev.falderal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderChangesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      sh @                                     | false
      cd %(temp-dir) && sh @                   | true
      cd %(temp-dir); sh < "@"                 | true
      cd $(dirname @) && sh x                  | true
      (cd a && sh @)                           | true
      sh -c 'cd a; sh @'                       | true
      if true; then pushd a; fi; sh @          | true
      env -C a sh @                            | true
      f=@; cd a; sh $f                         | true
      f=@; cd a; sh ../$f                      | false
      cc @ -o %(temp-dir)/a && cd %(temp-dir)  | false
      (cd build && make) && sh @               | false
      cd a && sh ../@                          | false
      cd a && sh "$OLDPWD/"@                   | false
      abcd a @                                 | false
      echo cd @                                | false
      """)
  void aPathIsAbsoluteOnlyWhereTheFolderHasChanged(String command, boolean isAbsolute) {
    assertThat(FolderChanges.affect(command, command.indexOf('@'))).isEqualTo(isAbsolute);
  }
}
