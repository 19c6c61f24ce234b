package dev.falderal.glob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [[:digit:]]           ; 0 9         ; a : d]
      [![:upper:][:digit:]] ; a é         ; A É 1
      [[:punct:]x]          ; _ $ x       ; a 1
      [!]]                  ; a !         ; ] a]
      []a]                  ; ] a         ; b
      [\\]a-]               ; ] a -       ; \\ b
      [{]                   ; {           ; a
      [!_]*                 ; a a.b       ; _a .a
      [.]a                  ; ''          ; .a
      \\.*                  ; .a          ; a . ..
      ?                     ; a 😀        ; ab .
      *a*ab                 ; aab baaab   ; ab aaba
      {1..3}                ; 1 2 3       ; 0 4 1..3
      *.{a}                 ; x.a         ; x.{a}
      {08..10}              ; 08 09 10    ; 8 010
      {1..-01}              ; 001 000 -01 ; 1 -1
      {9..1..4}             ; 9 5 1       ; 8
      {a..e..2}             ; a c e       ; b
      {a,{1..2}}x           ; ax 1x 2x    ; x
      {a\\,b,c\\\\,}d       ; a,bd c\\d d ; ad
      {./a,b/}/c            ; a/c b/c     ; c
      a\\/b                 ; a/b         ; a
      **/a                  ; a b/c/a     ; /a .b/a ../a
      /*                    ; /a          ; a
      *(1)                  ; a(1)        ; 1
      """)
  void matchesAsBashDoes(String text, String matched, String others) {
    Glob glob = Glob.of(text);
    assertThat(matched.split(" ", -1)).allMatch(it -> it.isEmpty() || glob.matches(it));
    assertThat(others.split(" ", -1)).noneMatch(glob::matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [a                          ; bracket in it is not closed
      [!]                         ; bracket in it is not closed
      [a/b]                       ; bracket in it is not closed
      [z-a]                       ; range z-a is reversed
      [[:digt:]]                  ; [:digt:] is not supported
      [[=a=]]                     ; [=a=] is not supported
      [[.a.]]                     ; [.a.] is not supported
      [[:digit]                   ; [: in it is not closed
      [a-[:digit:]]               ; cannot end with a class
      {a,b                        ; brace in it is not closed
      {1..b}                      ; neither a comma nor a range
      {A..z}                      ; neither a comma nor a range
      {1..99999999999999999999}   ; neither a comma nor a range
      {1..999999999999}           ; more than 1000
      {1..40}{1..40}              ; more than 1000
      a**                         ; must stand alone
      !(a).c                      ; extended patterns
      *(a|b)                      ; extended patterns
      """)
  void refusesWhatItCannotRead(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glob.of(text))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a             ; ''    ; 1
      ./s//t/*/a    ; s/t/  ; 2
      /s/{a,b/c}/d  ; /s/   ; 3
      s/{a,**}      ; s/    ; 2147483647
      """)
  void knowsWhereItsMatchesCanBe(String text, String root, int depth) {
    assertThat(Glob.of(text).root()).isEqualTo(root);
    assertThat(Glob.of(text).depth()).isEqualTo(depth);
  }

  @Test
  void matchesAFileHoweverItsPathIsSpelt() {
    Glob glob = Glob.of("{s/../t,/u}/*.c");
    assertThat(glob.matchesFile(Path.of("t/a.c").toAbsolutePath())).isTrue();
    assertThat(glob.matchesFile(Path.of("/u/./a.c"))).isTrue();
    assertThat(glob.matchesFile(Path.of("s/a.c"))).isFalse();
  }
}
