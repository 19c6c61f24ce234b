/** Decides whether an outcome meets an expectation. Not API. */
@NullMarked
package dev.falderal.compare;

import org.jspecify.annotations.NullMarked;
