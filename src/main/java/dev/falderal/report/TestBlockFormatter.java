package dev.falderal.report;

import dev.falderal.model.Expectation;
import dev.falderal.model.Test;
import org.jspecify.annotations.Nullable;

/** Writes a test the way a document would. */
final class TestBlockFormatter {
  private TestBlockFormatter() {}

  static String of(Test test) {
    Expectation expectation = test.expectation();
    String output = section("= ", expectation.output());
    String error = section("? ", expectation.error());
    String text =
        section("| ", test.body())
            + section("+ ", test.input())
            + (expectation.succeeds() ? output + error : error + output);
    return text.substring(0, text.length() - 1);
  }

  private static String section(String prefix, @Nullable String text) {
    return text == null ? "" : prefix + text.replace("\n", "\n" + prefix) + "\n";
  }
}
