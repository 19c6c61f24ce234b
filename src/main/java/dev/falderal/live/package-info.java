/** Publishes each round's results to the live page, webhooks and the terminal. Not API. */
@NullMarked
package dev.falderal.live;

import org.jspecify.annotations.NullMarked;
