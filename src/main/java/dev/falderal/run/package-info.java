/** From a plan to its results: scheduling, comparing and doubting. Not API. */
@NullMarked
package dev.falderal.run;

import org.jspecify.annotations.NullMarked;
