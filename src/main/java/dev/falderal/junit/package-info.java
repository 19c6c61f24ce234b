/** Runs a suite as JUnit Jupiter tests. Only this package needs JUnit on the class path. */
@NullMarked
package dev.falderal.junit;

import org.jspecify.annotations.NullMarked;
