/** Decides which tests run on which implementations. Not API. */
@NullMarked
package dev.falderal.plan;

import org.jspecify.annotations.NullMarked;
