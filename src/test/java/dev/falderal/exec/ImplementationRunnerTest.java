package dev.falderal.exec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.model.BaseFolder;
import dev.falderal.model.Diagnostic;
import dev.falderal.testing.Runs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImplementationRunnerTest {
  @Test
  void namesASlowRunOnce() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    try (ImplementationRunner runner =
        new ImplementationRunner(
            new RunLimits(null, 100, Duration.ZERO),
            BaseFolder.CURRENT,
            new Cancellation(),
            diagnostics::add)) {
      assertThat(runner.execute(Runs.of("sleep 0.5; cat", "a")).output()).isEqualTo("a");
    }
    assertThat(diagnostics).singleElement().asString().contains("t.md:5", "still running");
  }
}
