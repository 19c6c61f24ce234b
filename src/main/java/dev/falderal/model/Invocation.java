package dev.falderal.model;

import java.util.List;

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

  /** A function in this JVM. */
  record JavaFunction(Call call, boolean takesArguments) implements Invocation {
    /** Gives the output of one test, or throws its error. */
    public interface Call {
      String run(String body, String input, List<String> arguments) throws Exception;
    }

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
