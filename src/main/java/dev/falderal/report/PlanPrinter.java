package dev.falderal.report;

import dev.falderal.io.CallersFolder;
import dev.falderal.model.Implementation;
import dev.falderal.model.Plan;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Describes a plan without running it. */
public final class PlanPrinter {
  private PlanPrinter() {}

  /** One line for each test, which starts with the argument that runs it alone. */
  public static void list(Plan plan, CallersFolder caller, Writer out) throws IOException {
    for (Test test : plan.tests()) {
      out.write(Texts.visible(caller.show(test.location()) + ": " + test.title()) + "\n");
    }
  }

  /** Everything that was read: the implementations, and each test in full. */
  public static void dump(Plan plan, CallersFolder caller, Writer out) throws IOException {
    Map<String, Set<String>> functionalities = new LinkedHashMap<>();
    plan.tests()
        .forEach(test -> functionalities.putIfAbsent(test.functionality(), new LinkedHashSet<>()));
    for (TestRun run : plan.runs()) {
      Implementation implementation = run.implementation();
      String name = implementation.name() + (run.gateClosed() ? ", gate closed" : "");
      functionalities
          .computeIfAbsent(run.test().functionality(), it -> new LinkedHashSet<>())
          .add(implementation.invocation().describe() + " (" + name + ")");
    }
    out.write("Functionalities:\n");
    for (Map.Entry<String, Set<String>> functionality : functionalities.entrySet()) {
      out.write("  " + Texts.visible(functionality.getKey()) + "\n");
      for (String implementation : functionality.getValue()) {
        out.write("  +-" + Texts.visible(implementation) + "\n");
      }
    }
    out.write("Tests:\n");
    for (Test test : plan.tests()) {
      out.write(
          "  " + Texts.visible(caller.show(test.location()) + ": " + test.functionality()) + "\n");
      for (String line : Texts.lines(TestBlockFormatter.of(test.settings(), test.content()))) {
        out.write("    " + Texts.visible(line) + "\n");
      }
    }
  }
}
