/** Schedules the runs of a plan, and collects their verdicts. Not API. */
@NullMarked
package dev.falderal.run;

import org.jspecify.annotations.NullMarked;
