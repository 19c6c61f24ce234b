package dev.falderal;

import static dev.falderal.testing.Documents.named;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.testing.Exit;
import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --reduce} keeps of an error, and what it says of the original. */
class ReductionIT extends Workspace {
  private Exit reduce(String body, String one, String other) {
    return reduce(body, one, other, "");
  }

  private Exit reduce(String body, String one, String other, String rules) {
    write("s/case.txt", body);
    String corpus = pragma("Tests are the files \"s/*\"", "on which implementations agree");
    return test(
        named("x", one) + named("y", other) + testsFor("F") + rules + corpus,
        "--reduce",
        "s/case.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kill -TERM $$", "exit 1"})
  void oneFailureDoesNotTurnIntoAnother(String end) {
    write(
        "x",
        """
        fail() { echo "$0: $1" >&2; %s; }
        grep -qx start $1 || fail "$1: nowhere to start"
        grep -qx odd $1 && fail "$1:$(wc -l < $1): too odd"
        """
            .formatted(end));
    reduce("one\nstart\ntwo\nodd\nthree\n", "sh x %(test-body-file)", "true")
        .hasStatus(0)
        .prints("    | start\n    | odd\n");
  }

  @Test
  void anErrorThatEchoesTheSourceStillShrinks() {
    Programs.require("gawk");
    Programs.require("mawk");
    reduce(
            "BEGIN {\n  a = 1\n  print a; switch = a + 2; print a\n}\n",
            "gawk -f %(test-body-file)",
            "mawk -f %(test-body-file)")
        .prints("syntax error", "    | switch \n");
  }

  @Test
  void theOriginalOutcomeIsShownBesideTheLast() {
    reduce("a Q b\n", "cat", "tr Q R")
        .prints("- y: output \"R\"\n  originally: output \"a R b\"\n");
  }

  @Test
  void theEndOfALongErrorIsShown() {
    reduce("a\n", "seq 400 >&2; echo the cause >&2; false", "true").prints("the cause");
  }

  @Test
  void aMessageThatDependsOnTheFolderIsNotReplacedByAnother() {
    reduce(
            "a\n",
            "case %(test-body-file) in s/*) echo one;; *) echo other;; esac >&2; false",
            "true")
        .hasStatus(1)
        .tells("did not repeat");
  }

  @Test
  void aSlowNormaliserMakesNoDisagreement() {
    String rules = pragma("Outputs are compared after shell command \"sleep 1; tr A-Z a-z\"");
    reduce("Q\na\n", "cat", "tr Qa RA", rules).prints("    | Q\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "sleep 999"})
  void aNormaliserThatFailsOnACandidateMakesNoDisagreement(String failure) {
    String rules = pragma("Outputs are compared after shell command \"grep K || " + failure + "\"");
    reduce("K Q\n", "cat", "tr Q R", rules).prints("    | K");
  }
}
