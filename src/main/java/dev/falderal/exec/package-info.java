/** From one body and input to one outcome: templates, processes and servers. Not API. */
@NullMarked
package dev.falderal.exec;

import org.jspecify.annotations.NullMarked;
