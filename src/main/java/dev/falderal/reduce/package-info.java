/** Shrinks a test for as long as it shows the same disagreement or crash. */
@NullMarked
package dev.falderal.reduce;

import org.jspecify.annotations.NullMarked;
