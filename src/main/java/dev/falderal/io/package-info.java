/** Helpers for files and JSON. Not API. */
@NullMarked
package dev.falderal.io;

import org.jspecify.annotations.NullMarked;
