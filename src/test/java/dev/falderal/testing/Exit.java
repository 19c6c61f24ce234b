package dev.falderal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** How a process ended, with the checks that most tests make of it. */
public record Exit(int status, String out, String err) {
  public Exit hasStatus(int expected) {
    assertThat(err).doesNotContain("\tat dev.falderal");
    assertThat(status).as("status of %s", this).isEqualTo(expected);
    return this;
  }

  public Exit hasTotals(int runs, int failures) {
    return prints("Total test runs: " + runs + ", failures: " + failures + "\n")
        .hasStatus(Math.min(failures, 1));
  }

  public Exit prints(String... parts) {
    assertThat(out).as("stdout, with stderr %s", err).contains(parts);
    return this;
  }

  public Exit tells(String... parts) {
    assertThat(err).contains(parts);
    return this;
  }

  public Exit isSilent() {
    assertThat(err).isEmpty();
    return this;
  }

  /** The commands that a pretty report gives for running each failure again. */
  public List<String> reruns() {
    String label = "  rerun: ";
    return out.lines()
        .filter(it -> it.startsWith(label))
        .map(it -> it.substring(label.length()))
        .toList();
  }
}
