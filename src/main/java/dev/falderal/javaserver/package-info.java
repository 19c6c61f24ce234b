/**
 * {@code fa-java-server}, which runs a Java program many times in one JVM. It is a process of its
 * own, started on the user's {@code java}.
 */
@NullMarked
package dev.falderal.javaserver;

import org.jspecify.annotations.NullMarked;
