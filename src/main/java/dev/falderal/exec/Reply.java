package dev.falderal.exec;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.Json;
import dev.falderal.model.Outcome;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Reads what a server answered. */
final class Reply {
  private Reply() {}

  /** The outcome that one line of JSON tells of. */
  static Outcome parse(byte[] line, int id) throws IOException {
    Json reply = Json.parse(new ByteArrayInputStream(line));
    if (!String.valueOf(reply.get("id").value()).equals(Integer.toString(id))) {
      throw new Json.Malformed("\"id\" should be " + id);
    }
    String output = reply.get("output").textOrNull();
    String error = reply.get("error").textOrNull();
    if ((output == null) == (error == null)) {
      throw new Json.Malformed("it should have either \"output\" or \"error\"");
    }
    String stdout =
        output != null ? output : requireNonNullElse(reply.get("stdout").textOrNull(), "");
    String stderr =
        error != null ? error : requireNonNullElse(reply.get("stderr").textOrNull(), "");
    Json status = reply.get("status");
    if (status.isNull()) {
      return Outcome.finished(output != null, stdout, stderr);
    } else if ((status.integer() == 0) != (output != null)) {
      throw new Json.Malformed("\"status\" should be 0 with \"output\", and only then");
    }
    return Outcome.exited(status.integer(), stdout, stderr);
  }
}
