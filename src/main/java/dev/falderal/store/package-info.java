/**
 * The files that outlive a run: results and known failures. Every format stays readable. Not API.
 */
@NullMarked
package dev.falderal.store;

import org.jspecify.annotations.NullMarked;
