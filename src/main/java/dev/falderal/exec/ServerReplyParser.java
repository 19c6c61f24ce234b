package dev.falderal.exec;

import dev.falderal.io.Json;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Outcome;
import java.io.IOException;

/** Parses a server's reply. */
final class ServerReplyParser {
  private ServerReplyParser() {}

  static Outcome parse(byte[] line, int id) throws IOException {
    Json reply = Json.parse(line);
    if (!String.valueOf(reply.get("id").value()).equals(Integer.toString(id))) {
      throw new Json.MalformedException("\"id\" should be " + id);
    }
    String output = reply.get("output").textOrNull();
    String error = reply.get("error").textOrNull();
    if ((output == null) == (error == null)) {
      throw new Json.MalformedException("it should have either \"output\" or \"error\"");
    }
    String stdout = output != null ? output : reply.get("stdout").textOrEmpty();
    String stderr = error != null ? error : reply.get("stderr").textOrEmpty();
    Outcome outcome = outcome(reply.get("status"), output != null, stdout, stderr);
    return outcome
        .with(Outcome.Flaw.INPUT_UNDELIVERED, reply.get("undelivered").isTrue())
        .with(Outcome.Flaw.ARGUMENTS_UNDELIVERED, reply.get("undeliveredArguments").isTrue());
  }

  private static Outcome outcome(Json status, boolean succeeded, String stdout, String stderr)
      throws Json.MalformedException {
    if (status.isNull()) {
      return Outcome.finished(succeeded, stdout, stderr);
    } else if ((status.integer() == 0) != succeeded) {
      throw new Json.MalformedException("\"status\" should be 0 with \"output\", and only then");
    }
    return Outcome.exited(status.integer(), CapturedOutput.of(stdout), CapturedOutput.of(stderr));
  }
}
