/** Parses the command line, talks to the terminal, and chooses the exit status. Not API. */
@NullMarked
package dev.falderal.cli;

import org.jspecify.annotations.NullMarked;
