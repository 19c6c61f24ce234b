package dev.falderal.model;

import dev.falderal.text.Lists;
import java.util.List;

/**
 * What the {@code Implementation} pragmas say about the definitions of one name.
 *
 * @param skips regexes for the tests that it skips
 */
public record ImplementationSettings(
    Concurrency concurrency, List<HelperCommand> builds, List<String> skips) {
  public static final ImplementationSettings DEFAULT =
      new ImplementationSettings(Concurrency.UNSTATED, List.of(), List.of());

  /** Whether its runs may overlap with others. */
  public enum Concurrency {
    UNSTATED,
    ALONE,
    PARALLEL
  }

  /** These settings, with what a later pragma adds. */
  public ImplementationSettings and(ImplementationSettings later) {
    return new ImplementationSettings(
        later.concurrency == Concurrency.UNSTATED ? concurrency : later.concurrency,
        Lists.concat(builds, later.builds),
        Lists.concat(skips, later.skips));
  }
}
