package dev.falderal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.falderal.shell.ShellWords;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static Options parse(String words) throws UsageException {
    return split(words).parse();
  }

  private static CanonicalArguments split(String words) throws UsageException {
    return new CanonicalArguments("", ShellWords.split(words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-j4",
        "-j 4",
        "-j=4",
        "--jobs=4",
        "--jobs 4",
        "-bvj4",
        "-bj 4",
        "-j nonsense -j4"
      })
  void readsEverySpellingOfAValue(String words) throws UsageException {
    assertThat(parse(words).jobs).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v", "-v -v", "-vv", "-bv", "--verb", "--verbose -v --verbo"})
  void readsEverySpellingOfAFlag(String words) throws UsageException {
    assertThat(parse(words).verbose).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      '',            --exact-error -b,               false, false
      '',            -b --exact-error,               true,  false
      '',            --exact-error -b --exact-error, true,  false
      --exact-error, -b,                             false, false
      -b,            --exact-error,                  true,  false
      '',            -v -q,                          false, true
      '',            -q -v,                          false, false
      -q,            -v,                             false, false
      """)
  void theLaterOfTwoOppositesWins(String inherited, String words, boolean exact, boolean quiet)
      throws UsageException {
    Options options = new CanonicalArguments(inherited, ShellWords.split(words)).parse();
    assertThat(List.of(options.exactError, options.quiet)).containsExactly(exact, quiet);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      '',            -bv --timeout=3 -j2, --timeout 3
      --timeout 3,   --cav,               --cavalier
      --exact-error, -b,                  -b
      '',            --exact-error -b,    --exact-error -b
      """)
  void aRerunRepeatsWhatChangesVerdicts(String inherited, String words, String repeated)
      throws UsageException {
    assertThat(
            RerunOptions.of(new CanonicalArguments(inherited, ShellWords.split(words)))
                .words(RerunOptions.FOR_VERDICTS))
        .isEqualTo(ShellWords.split(repeated));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --stirct                | unknown option --stirct; did you mean --strict?
      --ver                   | unknown option --ver
      --fail                  | unknown option --fail
      -bz                     | unknown option -z
      -k                      | -k needs a value
      --strict=               | --strict takes no value
      -j 0                    | -j takes auto or a number from 1 to 1024, not '0'
      --shard 3/2             | --shard takes I/N, where I is from 1 to N, not '3/2'
      --timeout --            | --timeout takes a number of seconds above 0, not '--'
      --color Always          | --color takes auto, always or never, not 'Always'
      --serve 65536           | --serve takes a port from 0 to 65535, not '65536'
      --report json           | --report takes FORMAT=FILE, not 'json'
      --export --             | --export takes jasmine, not '--'
      --skip (                | --skip takes a regular expression (missing closing )), not '('
      --watch --watch-path -- | --watch-path takes a file or folder that exists, not '--'
      --dump --list           | --list cannot be used with --dump
      --merge -k a            | --merge cannot be used with --skip-functionality
      --prelude a             | --prelude needs --scenarios or --export
      """)
  void saysWhatIsWrong(String words, String message) {
    assertThatThrownBy(() -> new SettingsParser(split("t.md " + words), null))
        .isInstanceOf(UsageException.class)
        .hasMessage(message);
  }

  @Test
  void theTablesNameOnlyDeclaredOptions() {
    assertThat(
            Stream.of(
                    OptionCombinations.EXCLUDES,
                    OptionCombinations.NEEDS,
                    ProjectOptions.REFUSED,
                    ProjectOptions.FOR_ONE_ROUND,
                    ProjectOptions.HAVE_PRAGMAS,
                    RerunOptions.FOR_VERDICTS,
                    RerunOptions.FOR_SELECTION,
                    RerunOptions.FOR_OTHER_RUNS)
                .flatMap(List::stream)
                .flatMap(row -> Stream.of(row.split(":? "))))
        .isSubsetOf(ShareFiles.options().stream().map(ShareFiles::longName).toList());
  }
}
