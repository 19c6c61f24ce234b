package dev.falderal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Outcome;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ ends a line and TEMP is the name of a candidate's file. */
class ErrorMessageReaderTest {
  private static final String ORIGINAL = "a = 1\n  print f(a) + g(b)\n";
  private static final String CANDIDATE = "g(b)\n";

  private static Set<String> read(String source, int status, String output, String error) {
    Outcome outcome = Outcome.exited(status, captured(output), captured(error));
    return new ErrorMessageReader(source, "my tests/case.x").read(outcome);
  }

  private static CapturedOutput captured(String text) {
    return CapturedOutput.of(text.replace('¶', '\n').replace("TEMP", "falderal_body_0123456789ab"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '≈',
      quoteCharacter = '§',
      textBlock =
          """
      line 12: index -3.5e+10 at 0x7ffe        ≈ line 1: index 0 at 0x10
      no method in Thing@1b6d3586              ≈ no method in Thing@a4f09
      can't add 'abc' to "it's"                ≈ can't add '' to ""
      `f' and ‘g’ clash                        ≈ `h' and ‘i’ clash
      my tests/case.x:2: bad                   ≈ /tmp/TEMP.x:1: bad
      case.x:2: bad module case                ≈ TEMP.x:1: bad module TEMP
      awk: 2:   print f(a) + g(b)¶awk: 2:   ^ syntax error ≈ awk: 1: g(b)¶awk: 1: ^ syntax error
      print f(a) + g(b)¶      ^^^^¶Error: bad  ≈ g(b)¶^¶Error: bad
      x.c: In function 'f':¶x.c:2: error: bad¶  2 | f(a) ≈ x.c:1: error: bad¶  1 | g
      x:1: warning: unused¶x:2: fatal: bad     ≈ x:1: fatal: bad
      x:1: bad¶x:2: bad                        ≈ x:1: bad
      Traceback (most recent call last):¶  File "x", in f¶    g()¶KeyError: 1 ≈ Traceback (most recent call last):¶  File "x", in m¶KeyError: 2
      java.lang.Error: bad¶  at A.f(A.java:1)  ≈ java.lang.Error: bad¶  at A.main(A.java:2)
      Not a number.¶[line 2] in f()¶[line 3] in script ≈ Not a number.¶[line 1] in script
      panic: bad¶main.f(0x1, 0x2)¶main.main()  ≈ panic: bad¶main.main()
      """)
  void theseAreOneError(String original, String candidate) {
    assertThat(read(CANDIDATE, 1, "", candidate))
        .isNotEmpty()
        .isEqualTo(read(ORIGINAL, 1, "", original));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '≠',
      quoteCharacter = '§',
      textBlock =
          """
      failed: no registers                     ≠ failed: no entry
      failed: no registers                     ≠ §§
      can't add, won't go on                   ≠ can't divide, won't go on
      error[E0308]                             ≠ error[E0425]
      bad operand for /                        ≠ bad operand for *
      c: c.c:9: f: Assertion `n > 0' failed.   ≠ c: c.c:12: f: Assertion `p' failed.
      no registers¶1 error                     ≠ no entry¶1 error
      internal error:¶  no registers           ≠ internal error:¶  no entry
      panicked at a.rs:1:2:¶no registers       ≠ panicked at a.rs:3:4:¶no entry
      Traceback:¶  File "x"¶KeyError: 1        ≠ Traceback:¶  File "x"¶IndexError: 1
      Traceback:¶  assert n¶AssertionError     ≠ Traceback:¶  assert p¶AssertionError
      java.lang.AssertionError¶  at A.f(A:1)   ≠ java.lang.AssertionError¶  at A.g(A:1)
      awk: 2: a = 1¶awk: 2: ^ syntax error     ≠ awk: 1: g(b)¶awk: 1: ^ unexpected newline
      """)
  void theseAreTwoErrors(String original, String candidate) {
    assertThat(read(CANDIDATE, 1, "", candidate)).isNotEqualTo(read(ORIGINAL, 1, "", original));
  }

  @ParameterizedTest
  @CsvSource({
    "0, printed, logged, ''",
    "1, printed, bad, bad",
    "1, printed¶bad, '', bad",
    "1, '', '', ''",
    "139, printed, '', ''",
    "134, printed, bad, bad"
  })
  void whereTheMessageIs(int status, String output, String error, String message) {
    assertThat(String.join("\n", read(ORIGINAL, status, output, error))).isEqualTo(message);
  }
}
