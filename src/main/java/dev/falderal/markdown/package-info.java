/** Fences, headings and front matter. Not API. */
@NullMarked
package dev.falderal.markdown;

import org.jspecify.annotations.NullMarked;
