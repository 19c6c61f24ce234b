/** Patterns for paths, and the search for their matches. Not API. */
@NullMarked
package dev.falderal.glob;

import org.jspecify.annotations.NullMarked;
