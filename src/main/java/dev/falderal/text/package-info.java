/** Helpers for strings and lists. */
@NullMarked
package dev.falderal.text;

import org.jspecify.annotations.NullMarked;
