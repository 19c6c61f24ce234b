package dev.falderal.report;

import dev.falderal.model.SuiteResults;
import java.io.IOException;
import java.io.Writer;

/** A way to write down a transcript. */
public interface Report {
  void write(SuiteResults suite, Writer out) throws IOException;
}
