package dev.falderal.exec;

import java.util.List;
import org.apache.commons.exec.CommandLine;

/** A command line whose words reach the program as they are. The superclass would trim them. */
final class LiteralCommandLine extends CommandLine {
  private final List<String> words;

  LiteralCommandLine(List<String> words) {
    super(words.get(0));
    this.words = words;
  }

  @Override
  public String[] toStrings() {
    return words.toArray(new String[0]);
  }
}
