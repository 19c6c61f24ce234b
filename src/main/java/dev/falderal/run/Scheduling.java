package dev.falderal.run;

/**
 * How the runs of a plan may be made.
 *
 * @param jobs how many runs may overlap
 * @param failFast whether to stop at the first failure
 * @param independent whether an implementation runs in parallel unless a pragma says otherwise
 * @param retriesEveryFailure whether even a known or remembered failure gets a second try, as it
 *     must when the results are used to rewrite a file
 */
public record Scheduling(
    int jobs, boolean failFast, boolean independent, boolean retriesEveryFailure) {
  public static final Scheduling SERIAL = new Scheduling(1, false, false, false);
}
