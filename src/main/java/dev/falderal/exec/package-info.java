/** Runs one body and input as a command, server request or Java call. Not API. */
@NullMarked
package dev.falderal.exec;

import org.jspecify.annotations.NullMarked;
