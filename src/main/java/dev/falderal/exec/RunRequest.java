package dev.falderal.exec;

import dev.falderal.io.FileNames;
import dev.falderal.model.HelperCommand;
import dev.falderal.model.Location;
import dev.falderal.model.Test;
import dev.falderal.model.TestContent;
import dev.falderal.model.TestRun;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a command is asked to do. The subject names the run in a message.
 *
 * @param bodyFile a file of the user's that holds the body, to use instead of a temporary one
 * @param extension what the name of a temporary body file ends in
 */
record RunRequest(
    Location location,
    String subject,
    String functionality,
    String body,
    @Nullable String input,
    @Nullable String bodyFile,
    @Nullable String inputFile,
    String extension,
    boolean expectsError,
    @Nullable Duration timeout) {
  static RunRequest of(TestRun run, @Nullable Duration timeout) {
    Test test = run.test();
    TestContent content = run.content();
    String extension = test.settings().extension();
    boolean addsNewline = test.settings().finalNewline() && !content.body().endsWith("\n");
    String file = content.bodyFile();
    return new RunRequest(
        test.location(),
        "this test on " + run.implementation().name(),
        test.functionality(),
        addsNewline ? content.body() + "\n" : content.body(),
        content.input(),
        file == null || addsNewline || !file.endsWith(extension) ? null : FileNames.asOperand(file),
        content.inputFile() == null ? null : FileNames.asOperand(content.inputFile()),
        file != null && extension.isEmpty() ? FileNames.extension(file) : extension,
        content.expectation().isFailure(),
        timeout);
  }

  static RunRequest of(
      HelperCommand command, String subject, String stdin, @Nullable Duration timeout) {
    return new RunRequest(
        command.location(), subject, "", stdin, null, null, null, "", false, timeout);
  }
}
