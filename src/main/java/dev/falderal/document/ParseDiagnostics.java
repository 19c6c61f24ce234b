package dev.falderal.document;

import static java.util.Objects.requireNonNull;

import dev.falderal.model.Diagnostic;
import dev.falderal.model.Location;
import dev.falderal.text.TextLines;
import dev.falderal.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors and warnings about one document. */
final class ParseDiagnostics {
  private static final int EXCERPT_LENGTH = 120;

  private final String file;
  private final TextLines lines;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The typos already reported, since two blocks may share one. */
  private final Set<Typo> typos = new HashSet<>();

  ParseDiagnostics(String file, TextLines lines) {
    this.file = file;
    this.lines = lines;
  }

  void syntaxError(int line, String message, String fix) {
    String excerpt = Texts.visible(Texts.cut(lines.get(line), EXCERPT_LENGTH));
    Location place = new Location(file, line);
    diagnostics.add(
        new Diagnostic(Diagnostic.Kind.SYNTAX_ERROR, place, message, List.of(excerpt, fix)));
  }

  /** The messages here are the Python tool's, to the letter. */
  void malformed(Block block, boolean standsAlone) {
    if (block.isOnly(LinePrefix.Role.OUTPUT) || block.isOnly(LinePrefix.Role.ERROR)) {
      syntaxError(
          block.first(),
          "expectation must be preceded by test body or test input",
          "put a `| ` line directly above it, with no blank line between");
    } else if (block.isOnly(LinePrefix.Role.BODY)) {
      syntaxError(
          block.first(),
          "test body must be followed by expectation or test input",
          "put a `= ` or `? ` line directly below it, with no blank line between, or "
              + (standsAlone ? "" : "put an empty line there and ")
              + "let --update write one");
    } else {
      syntaxError(
          block.first(),
          "incorrectly formatted test block",
          "write the body, then any input, then the expectation, with a blank line between tests and pragmas");
    }
  }

  void error(int line, String message) {
    diagnostics.add(Diagnostic.error(new Location(file, line), message));
  }

  void warning(int line, String message) {
    diagnostics.add(Diagnostic.warning(new Location(file, line), message));
  }

  void typos(List<Typo> found) {
    for (Typo typo : found) {
      if (typos.add(typo)) {
        warning(typo.line(), typo.kind().message);
      }
    }
  }

  /** Reports bad bytes once for each block that has them, and once for all the prose. */
  void undecodable(DecodedText decoded, BitSet taken) {
    String what = "this line is not valid " + decoded.charset();
    String cure = "save the file as UTF-8, or name its charset, as in `-> encoding: ISO-8859-1`";
    BitSet bad = decoded.undecodable();
    boolean warned = false;
    for (int line = bad.nextSetBit(0); line >= 0; line = bad.nextSetBit(line + 1)) {
      if (taken.get(line)) {
        error(line, what + "; " + cure);
        line = taken.nextClearBit(line) - 1;
      } else if (!warned) {
        warning(line, what + "; " + cure);
        warned = true;
      }
    }
  }

  List<Diagnostic> inLineOrder() {
    if (diagnostics.size() > 1) {
      diagnostics.sort(
          Comparator.comparingInt(diagnostic -> requireNonNull(diagnostic.location()).line()));
    }
    return List.copyOf(diagnostics);
  }
}
