/** One class for each report format. Not API. */
@NullMarked
package dev.falderal.report;

import org.jspecify.annotations.NullMarked;
