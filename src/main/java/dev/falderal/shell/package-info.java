/** What the text of a shell command says, read without running it. Not API. */
@NullMarked
package dev.falderal.shell;

import org.jspecify.annotations.NullMarked;
