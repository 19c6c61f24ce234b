/**
 * Runs Falderal documents from Java; start at {@link dev.falderal.Suite}. This package and {@code
 * dev.falderal.junit} are the whole API. Every other package may change in any release.
 */
@NullMarked
package dev.falderal;

import org.jspecify.annotations.NullMarked;
