package dev.falderal.testing;

import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.exec.Cancellation;
import dev.falderal.exec.ImplementationRunner;
import dev.falderal.exec.RunLimits;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.Implementation;
import dev.falderal.model.Invocation;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestRun;

/** Makes runs in this JVM, for tests that need too many to start the command for each. */
public final class Runs {
  private Runs() {}

  /** The run of a command on a body. */
  public static TestRun of(String command, String body) {
    Document document = Documents.parse(document("cat", echo("a")).getBytes(UTF_8)).document();
    var model = document.tests().get(0);
    return TestRun.of(
        model.withContent(TestContent.of(body, null, model.content().expectation())),
        new Implementation(
            "it", 0, Definition.of("F", "it", new Invocation.ShellCommand(command), null)));
  }

  public static ImplementationRunner runner() {
    return new ImplementationRunner(
        RunLimits.DEFAULT, BaseFolder.CURRENT, new Cancellation(), notice -> {});
  }
}
