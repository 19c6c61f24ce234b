package dev.falderal.report;

import dev.falderal.model.Expectation;
import dev.falderal.model.TestContent;
import org.jspecify.annotations.Nullable;

/** Writes a test the way a document would. */
final class TestBlockFormatter {
  private TestBlockFormatter() {}

  static String of(TestContent test) {
    Expectation expectation = test.expectation();
    String output = section("= ", expectation.output());
    String error = section("? ", expectation.error());
    String text =
        section("| ", test.body())
            + section("+ ", test.input())
            + (expectation.isFailure() ? error + output : output + error);
    return text.substring(0, text.length() - 1);
  }

  private static String section(String prefix, @Nullable String text) {
    return text == null ? "" : prefix + text.replace("\n", "\n" + prefix) + "\n";
  }
}
