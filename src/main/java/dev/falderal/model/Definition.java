package dev.falderal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says that a functionality has an implementation. Its gate, if any, must succeed in time. */
public record Definition(
    Location location,
    String functionality,
    String name,
    Invocation invocation,
    @Nullable String gate,
    Timeout timeout,
    ImplementationSettings settings) {

  /** Stands for a suite's only functionality, until the documents have been read. */
  public static final String THE_ONLY_FUNCTIONALITY = "\0";

  /** A definition that no document holds, such as one from the command line. */
  public static Definition of(
      String functionality, String name, Invocation invocation, @Nullable String gate) {
    var settings = ImplementationSettings.DEFAULT;
    return new Definition(
        Location.named(name), functionality, name, invocation, gate, Timeout.UNSTATED, settings);
  }

  public boolean mayImplement(String name) {
    return functionality.equals(name) || functionality.equals(THE_ONLY_FUNCTIONALITY);
  }

  /** Every command that running it involves. */
  public List<HelperCommand> commands() {
    List<HelperCommand> commands = new ArrayList<>(settings.builds());
    commands.add(new HelperCommand(location, invocation.command()));
    if (gate != null) {
      commands.add(new HelperCommand(location, gate));
    }
    return commands;
  }
}
