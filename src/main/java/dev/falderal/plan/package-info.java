/** From documents to an ordered list of runs: joining, linting, selecting, sharding. Not API. */
@NullMarked
package dev.falderal.plan;

import org.jspecify.annotations.NullMarked;
