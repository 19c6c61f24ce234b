/** Tests that are not written in Falderal documents: files, examples and listings. Not API. */
@NullMarked
package dev.falderal.source;

import org.jspecify.annotations.NullMarked;
