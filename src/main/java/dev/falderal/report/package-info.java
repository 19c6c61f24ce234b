/** One class for each format, all fed by the same transcript. Not API. */
@NullMarked
package dev.falderal.report;

import org.jspecify.annotations.NullMarked;
