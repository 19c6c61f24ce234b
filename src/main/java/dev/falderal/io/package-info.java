/** Helpers for files, JSON and Markdown. Not API. */
@NullMarked
package dev.falderal.io;

import org.jspecify.annotations.NullMarked;
