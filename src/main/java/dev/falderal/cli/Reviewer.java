package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.falderal.exec.Cancellation;
import dev.falderal.io.DaemonThreads;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.TestId;
import dev.falderal.report.ReviewPrinter;
import dev.falderal.report.TerminalStyle;
import dev.falderal.text.Lists;
import dev.falderal.update.ChangeSummary;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Shows each change that an update proposes, and asks whether to make it. */
final class Reviewer {
  private static final String HELP =
      "y accepts it, n rejects it, a accepts it and all the rest, q rejects the rest\n";
  private static final long PAUSE_MILLISECONDS = 50;

  private final Console console;
  private final TerminalStyle style;
  private final Cancellation cancellation;
  private final BufferedReader keyboard;

  Reviewer(Console console, TerminalStyle style, Cancellation cancellation) {
    this.console = console;
    this.style = style;
    this.cancellation = cancellation;
    this.keyboard = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
  }

  /** The tests whose changes were accepted. Throws {@link CancellationException} on a signal. */
  Set<TestId> ask(List<ChangeSummary> changes, SuiteResults suite) {
    Map<TestId, List<ChangeSummary>> byTest = Lists.group(changes, it -> it.test().id());
    Map<TestId, List<RunResult>> failures =
        Lists.group(Lists.filter(suite.results(), RunResult::isMismatch), it -> it.test().id());
    List<TestId> tests = Lists.filter(failures.keySet(), byTest::containsKey);
    Set<TestId> accepted = new HashSet<>();
    for (int i = 0; i < tests.size(); i++) {
      TestId test = tests.get(i);
      List<String> lines =
          Lists.map(requireNonNull(byTest.get(test)), it -> it.proposed(console.caller()));
      console.print(
          out -> ReviewPrinter.write(style, requireNonNull(failures.get(test)), lines, out));
      String answer =
          answerTo("Accept change " + (i + 1) + " of " + tests.size() + "? [y,n,a,q,?] ");
      if (answer.equals("y")) {
        accepted.add(test);
      } else if (!answer.equals("n")) {
        accepted.addAll(answer.equals("a") ? tests.subList(i, tests.size()) : List.of());
        break;
      }
    }
    return accepted;
  }

  private String answerTo(String question) {
    while (true) {
      console.print(out -> out.write(question));
      String line = readLine();
      String answer = line == null ? "q" : line.strip().toLowerCase(Locale.ROOT);
      boolean isValid = answer.matches("y|n|a|q|yes|no|all|quit");
      console.print(out -> out.write(isValid ? "\n" : HELP));
      if (isValid) {
        return answer.substring(0, 1);
      }
    }
  }

  /** Returns null at the end of the input. Another thread reads, since a read cannot be ended. */
  private @Nullable String readLine() {
    FutureTask<@Nullable String> line = new FutureTask<>(keyboard::readLine);
    DaemonThreads.thread("falderal-review", line).start();
    while (!cancellation.isRequested()) {
      try {
        return line.get(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException ignored) {
        // The user is still reading.
      } catch (ExecutionException | InterruptedException terminalIsGone) {
        break;
      }
    }
    throw new CancellationException();
  }
}
