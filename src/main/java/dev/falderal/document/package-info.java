/** From the bytes of a file to its tests and definitions, and back for updates. Not API. */
@NullMarked
package dev.falderal.document;

import org.jspecify.annotations.NullMarked;
