package dev.falderal.exec;

import dev.falderal.io.FileNames;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestRun;
import dev.falderal.shell.VariableValues.Given;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command is asked to do. The subject names the run in a message. */
record RunRequest(
    Location location,
    String subject,
    String functionality,
    Given given,
    boolean checksErrorOfFailure,
    @Nullable Duration timeout) {
  static RunRequest of(TestRun run, BaseFolder folder, @Nullable Duration timeout) {
    Test test = run.test();
    TestContent content = run.content();
    String extension = test.settings().extension();
    boolean addsNewline = test.settings().finalNewline() && !content.body().endsWith("\n");
    String file = content.bodyFile();

    Given given =
        new Given(
            addsNewline ? content.body() + "\n" : content.body(),
            content.input(),
            file == null || addsNewline || !file.endsWith(extension)
                ? null
                : FileNames.asOperand(folder.relativize(file)),
            content.inputFile() == null
                ? null
                : FileNames.asOperand(folder.relativize(content.inputFile())),
            file != null && extension.isEmpty() ? FileNames.extension(file) : extension,
            run.arguments(),
            test.origin().ownFile(),
            test.origin().storage().bodyFile() != null,
            folder);
    String subject = "this test on " + run.implementation().name();
    boolean checksErrorOfFailure = content.expectation().checksErrorOfFailure();
    return new RunRequest(
        test.location(), subject, test.functionality(), given, checksErrorOfFailure, timeout);
  }

  static RunRequest of(
      HelperCommand command,
      BaseFolder folder,
      String subject,
      String stdin,
      @Nullable Duration timeout) {
    Given given =
        new Given(stdin, null, null, null, "", List.of(), command.location().file(), false, folder);
    return new RunRequest(command.location(), subject, "", given, false, timeout);
  }

  BaseFolder folder() {
    return given.folder();
  }
}
