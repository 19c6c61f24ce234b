package dev.falderal.report;

import dev.falderal.model.Transcript;
import java.io.IOException;
import java.io.Writer;

/** A way to write down a transcript. */
public interface Report {
  void write(Transcript transcript, Writer out) throws IOException;
}
