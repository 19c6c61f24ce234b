package dev.falderal.report;

import dev.falderal.model.Expectation;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestSettings;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a test the way a document would. */
final class TestBlockFormatter {
  private TestBlockFormatter() {}

  static String of(TestSettings settings, TestContent test) {
    List<String> arguments = Lists.concat(settings.arguments(), test.arguments());
    Expectation expectation = test.expectation();
    String output = section("= ", expectation.output());
    String error = section("? ", expectation.error());
    String text =
        (arguments.isEmpty() ? "" : "-> Arguments are \"" + Texts.shellWords(arguments) + "\"\n\n")
            + section("| ", test.body())
            + section("+ ", test.input())
            + (expectation.isFailure() ? error + output : output + error);
    return text.substring(0, text.length() - 1);
  }

  private static String section(String prefix, @Nullable String text) {
    return text == null ? "" : prefix + text.replace("\n", "\n" + prefix) + "\n";
  }
}
