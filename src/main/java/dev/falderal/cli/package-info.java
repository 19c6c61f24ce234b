/** Arguments in, exit status out. Not API. */
@NullMarked
package dev.falderal.cli;

import org.jspecify.annotations.NullMarked;
