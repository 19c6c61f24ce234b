/** Notices when the user has changed something that a verdict depends on. Not API. */
@NullMarked
package dev.falderal.watch;

import org.jspecify.annotations.NullMarked;
