package dev.falderal.live;

import dev.falderal.model.SuiteResults;
import java.util.List;

/** Someone who is told how each round ends. No method may keep the next round waiting. */
public interface RoundListener {
  void tested(SuiteResults suite);

  /** The documents cannot be run as they are now, for these reasons. */
  default void rejected(List<String> problems) {}
}
