package dev.falderal.cli;

import com.beust.jcommander.converters.IParameterSplitter;
import java.util.List;

/** Keeps JCommander from splitting the value of a repeatable option at its commas. */
public final class NoCommaSplitter implements IParameterSplitter {
  @Override
  public List<String> split(String value) {
    return List.of(value);
  }
}
