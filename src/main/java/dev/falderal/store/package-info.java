/** Reads and writes JSON results and known failures. Old formats must stay readable. Not API. */
@NullMarked
package dev.falderal.store;

import org.jspecify.annotations.NullMarked;
