package dev.falderal.compare;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.testOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.cli.InProcess;
import dev.falderal.engine.Engine;
import dev.falderal.model.Mismatch;
import dev.falderal.model.Plan;
import dev.falderal.run.RunListener;
import dev.falderal.testing.Documents;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeJudgeTest {
  @TempDir Path folder;

  /** The body is a shell script. In the pragmas and the expectation, a slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      # pragmas | body | expectation | what is wrong
      | echo a                      | = a       |
      | printf '\\na\\r\\n\\n'      | = a       |
      | printf 'a\\377'             | = a       |
      | echo a b                    | = a       | wrong output
      | echo a; echo e >&2          | = a       |
      | echo a; exit 1              | = a       | failed, and should have succeeded
      | echo e >&2                  | ? e       | succeeded, and should have failed
      | echo an error >&2; exit 1   | ? error   |
      | echo an error; exit 1       | ? error   |
      | echo e; echo x >&2; exit 1  | ? e       | wrong error
      | echo e; exit 1              | ? e/= e   | wrong error
      | echo a; echo e >&2          | = a/? e   |
      | echo b; echo x >&2          | = a/? e   | wrong output, wrong error
      Tests time out after 0.1 seconds             | sleep 60                  | ? e         | timed out after 0.1 s
      Errors are compared exactly                  | echo an error >&2; exit 1 | ? error     | wrong error
      Errors are compared byte for byte            | echo e >&2; exit 1        | ? e         |
      Errors are compared byte for byte            | printf e >&2; exit 1      | ? e         | wrong error: the final newline is missing
      Errors are compared byte for byte            | printf 'e\\n\\n' >&2; exit 1 | ? e      | wrong error: there is an extra newline at the end
      Errors are compared byte for byte            | echo e; echo >&2; exit 1  | ? e         | wrong error
      Errors exit with status 2                    | echo e >&2; exit 2        | ? e         |
      Errors exit with status 2                    | echo e >&2; exit 1        | ? e         | wrong exit status: expected status 2
      Standard error is empty unless expected      | echo a; echo >&2          | = a         | unexpected text on standard error
      Outputs are compared byte for byte           | echo a                    | = a         |
      Outputs are compared byte for byte           | printf a                  | = a         | wrong output: the final newline is missing
      Outputs are compared byte for byte           | printf 'a\\r\\n'          | = a         | wrong output: the line ends differ, first at byte 2
      Outputs are compared byte for byte apart from "\\s" | printf ' a b'      | = ab        |
      Outputs are compared byte for byte apart from "\\s" | printf 'a\\377'    | = a         | wrong output
      Expectations contain patterns/Outputs are compared byte for byte apart from " " | echo 'x  y' | = x{{ +}}y |
      Expectations contain patterns/Outputs are compared byte for byte apart from " " | echo 'a 1' | = a{{\\d}} |
      Expectations contain patterns/Outputs are compared byte for byte apart from " " | echo aaa | = {{a *}} | wrong output
      Expectations contain patterns/Outputs are compared byte for byte apart from "\\n+\\z" | printf 12 | = {{\\d+}} |
      Outputs are compared as JSON                 | echo '[1.0, 2]'           | = [1,2]     |
      Outputs are compared as JSON                 | echo '[1, 3]'             | = [1,2]     | wrong output: at $[1], expected 2, got 3
      Outputs are compared as JSON                 | printf '"\\377"'          | = ""        | wrong output: it is not valid UTF-8
      Outputs are compared after shell command "sort" | echo b; echo a         | = a/= b     |
      Outputs are compared after shell command "sort" | echo b; echo c         | = a/= b     | wrong output
      Outputs are compared after shell command "od -c" | printf 'a\\r\\nb\\r\\n' | = a/= b   | wrong output
      Outputs are compared after shell command "cat" | printf 'a\\r\\nb\\r\\n'   | = a/= b     |
      Errors are compared after shell command "false" | echo e >&2; exit 1     | ? e         |
      Errors are compared after shell command "false" | echo x >&2; exit 1     | ? e         | wrong error: the command at t.md:5 failed on the expected text (exit status 1)
      Expectations contain patterns                | echo a12                  | = a{{\\d+}} |
      Expectations contain patterns                | echo a12b                 | = a{{\\d+}} | wrong output
      Expectations contain patterns                | echo a12b >&2; exit 1     | ? a{{\\d+}} |
      Expectations contain patterns/Outputs are compared byte for byte | echo a12 | = a{{\\d+}} |
      Errors are read from standard error only     | echo e >&2; exit 1        | ? e         |
      Errors are read from standard error only     | echo e; exit 1            | ? e         | wrong error: nothing was written to standard error
      Errors are read from standard error only/Errors are read from either stream | echo e; exit 1 | ? e |
      Exit statuses are ignored                    | echo a; exit 5            | = a         |
      Exit statuses are ignored                    | echo b; exit 5            | = a         | wrong output
      Exit statuses are ignored                    | echo e >&2                | ? e         |
      Exit statuses are ignored                    | echo e; exit 1            | ? e         | wrong error
      Exit statuses are ignored                    | echo a; exit 139          | = a         | failed, and should have succeeded
      Exit statuses are ignored                    | echo e >&2; exit 127      | ? e         | failed, and should have succeeded
      Exit statuses are ignored/Exit statuses are checked | echo a; exit 5     | = a         | failed, and should have succeeded
      In outputs, "\\d+" is replaced by "N"        | echo a 12 3               | = a N N     |
      In outputs, "\\d+" is replaced by "N"        | echo b 12                 | = a N       | wrong output: shown after replacements
      In outputs, "(a)(b)" is replaced by "$2$1"/In outputs, "ba" is replaced by "\\$1" | echo ab | = $1 |
      In outputs, "x*" is replaced by "-"          | printf ab                 | = -a-b-     |
      In outputs, "e" is replaced by "f"           | echo e >&2; exit 1        | ? f         | wrong error
      In errors, "e" is replaced by "f"            | echo e >&2; exit 1        | ? f         |
      In errors, "e" is replaced by "f"            | echo e; exit 1            | ? f         |
      In errors, "e" is replaced by "f"            | echo e                    | = e         |
      In expectations, "%d" stands for "\\d+"      | echo '{{a}} 12.'          | = {{a}} %d. |
      In expectations, "%d" stands for "\\d+"      | echo 12x                  | = %d.       | wrong output
      In expectations, "%d" stands for "\\d+"      | echo at 12 >&2; exit 1    | ? t %d      |
      In expectations, "%" stands for "x"/In expectations, "%%" stands for "y" | echo yx | = %%% |
      In expectations, "_" stands for "."/Expectations contain patterns | echo a_ | = _{{_}}  |
      Outputs are compared as lines in order       | printf 'a 1\\nb\\nc 3'    | = a/= c 3   |
      Outputs are compared as lines in order       | printf 'a 1\\nb\\nc 3'    | = b/= a     | wrong output: `a` was not found after line 2
      Outputs are compared as lines in order       | printf 'a 1\\nb'          | = a/= 1     | wrong output: `1` was not found after line 1
      Outputs are compared as lines in order       | echo a                    | = a/= a     | wrong output: `a` was not found after line 1
      Errors are compared as lines in order/Expectations contain patterns | printf 'x\\ne 1\\n' >&2; exit 1 | ? e {{\\d}} |
      """)
  void saysWhatIsWrong(String pragmas, String body, String expectation, String wrong)
      throws Exception {
    InProcess command =
        new InProcess(folder)
            .write(
                "t.md",
                document(
                    "sh",
                    pragmas == null
                        ? ""
                        : Stream.of(pragmas.split("/"))
                            .map(Documents::pragma)
                            .collect(Collectors.joining()),
                    testOf(body, expectation)));

    try (Engine engine = command.engine("~/t.md", it -> {})) {
      Plan plan = engine.plan(engine.read());
      Mismatch mismatch =
          engine
              .run(plan, plan.groups(), Set.of(), new RunListener() {})
              .results()
              .get(0)
              .mismatch();

      assertThat(
              mismatch == null
                  ? null
                  : command.relative(
                      mismatch.summary()
                          + (mismatch.detail().isEmpty() ? "" : ": " + mismatch.detail())))
          .isEqualTo(wrong);
    }
  }
}
