/** Reading and writing files and JSON, with failures put in users' words. Not API. */
@NullMarked
package dev.falderal.io;

import org.jspecify.annotations.NullMarked;
