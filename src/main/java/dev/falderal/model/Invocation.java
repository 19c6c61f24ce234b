package dev.falderal.model;

import java.util.concurrent.Callable;
import java.util.function.BiFunction;

/** How an implementation is run. */
public sealed interface Invocation {
  /** The words that a pragma and the classic report use for it. */
  String describe();

  /** What the shell is given, or nothing if no shell is involved. */
  String command();

  /** A command template, run once for each test. */
  record ShellCommand(String command) implements Invocation {
    @Override
    public String describe() {
      return "shell command \"" + command + "\"";
    }
  }

  /** A command that is started once and answers many tests. */
  record ShellServer(String command) implements Invocation {
    @Override
    public String describe() {
      return "shell server \"" + command + "\"";
    }
  }

  /** A function in this JVM, from a body and an input to the call that gives the output. */
  record JavaFunction(BiFunction<String, String, Callable<String>> call) implements Invocation {
    @Override
    public String describe() {
      return "Java function";
    }

    @Override
    public String command() {
      return "";
    }
  }
}
