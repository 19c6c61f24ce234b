/** The immutable values that flow from a document to a report. Not API. */
@NullMarked
package dev.falderal.model;

import org.jspecify.annotations.NullMarked;
