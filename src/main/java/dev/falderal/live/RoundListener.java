package dev.falderal.live;

import dev.falderal.model.SuiteResults;
import java.util.List;

/** Is told how each round ends. Its methods must not block. */
public interface RoundListener {
  void tested(SuiteResults suite);

  /** The documents cannot be run as they are now, for these reasons. */
  default void rejected(List<String> problems) {}
}
