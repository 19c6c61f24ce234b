/** Plain code samples as tests: the tree of headings, its paths, and their export. Not API. */
@NullMarked
package dev.falderal.scenario;

import org.jspecify.annotations.NullMarked;
