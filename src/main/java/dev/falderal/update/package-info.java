/** Implements {@code --update}. Not API. */
@NullMarked
package dev.falderal.update;

import org.jspecify.annotations.NullMarked;
