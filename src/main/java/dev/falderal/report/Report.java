package dev.falderal.report;

import dev.falderal.model.SuiteResults;
import java.io.IOException;
import java.io.Writer;

/** Writes results in one format. */
public interface Report {
  void write(SuiteResults suite, Writer out) throws IOException;
}
