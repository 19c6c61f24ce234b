/** Helpers for strings. */
@NullMarked
package dev.falderal.text;

import org.jspecify.annotations.NullMarked;
