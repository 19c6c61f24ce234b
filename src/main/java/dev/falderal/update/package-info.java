/** From failing results back to the documents: what to expect instead, and saving it. Not API. */
@NullMarked
package dev.falderal.update;

import org.jspecify.annotations.NullMarked;
