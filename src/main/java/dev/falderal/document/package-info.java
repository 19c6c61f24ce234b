/** Parses Falderal documents into tests and definitions, and rewrites them. Not API. */
@NullMarked
package dev.falderal.document;

import org.jspecify.annotations.NullMarked;
