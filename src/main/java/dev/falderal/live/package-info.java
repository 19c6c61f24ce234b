/** Passes on the results of each round as it ends: to a page, to webhooks, and as news. Not API. */
@NullMarked
package dev.falderal.live;

import org.jspecify.annotations.NullMarked;
