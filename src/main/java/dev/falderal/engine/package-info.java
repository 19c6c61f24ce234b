/** Reads, plans and runs a suite, for the command and the library alike. Not API. */
@NullMarked
package dev.falderal.engine;

import org.jspecify.annotations.NullMarked;
