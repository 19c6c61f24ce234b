package dev.falderal.exec;

import java.util.List;

/**
 * A shell command that does what one run does, in the folder of the implementations.
 *
 * @param standardInput what the line redirects to standard input, such as "the body", or nothing
 * @param remarks how it differs from the run, and where to look for its output
 */
public record PastableCommand(String line, String standardInput, List<String> remarks) {}
