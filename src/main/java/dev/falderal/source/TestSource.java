package dev.falderal.source;

import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.SourcePragma;

/** A kind of {@code Tests are} pragma: its opening words, and what reads its tests. */
public record TestSource(String opening, Reader reader) {
  /** Adds the tests of one pragma to {@code found}. The tokens are those after its opening. */
  public interface Reader {
    void read(SourcePragma pragma, PragmaTokens tokens, SourceReader found)
        throws InvalidSuiteException;
  }
}
