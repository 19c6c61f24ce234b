package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.io.Glob;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.source.WhereClause.Target;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code Tests are the files} pragma says. The input, output and error are the templates of
 * files' names, or null.
 *
 * @param kind the kind of outcome that all its tests expect, if it names one
 */
record FileClauses(
    Glob glob,
    List<Glob> exceptions,
    @Nullable String input,
    @Nullable String output,
    @Nullable String error,
    @Nullable Kind kind,
    List<WhereClause> whereClauses) {
  enum Kind {
    SUCCESS,
    FAILURE,
    AGREEMENT
  }

  static final Pattern VARIABLE = Pattern.compile("%\\(([\\w-]*)\\)");

  FileClauses checked(Location start) throws InvalidSuiteException {
    boolean expects = output != null || error != null || hasExpectationInComments();
    if (kind == null && !expects) {
      throw new InvalidSuiteException(
          start,
          "these tests have no expectation; add a clause such as `with output in \"%(stem).out\"` or `that succeed`");
    } else if (kind == Kind.AGREEMENT && expects) {
      throw new InvalidSuiteException(
          start, "tests on which implementations agree can have no other expectation");
    }
    return this;
  }

  boolean hasExpectationInComments() {
    return gives(Target.OUTPUT)
        || gives(Target.ERROR)
        || whereClauses.stream().anyMatch(it -> it.status() != null);
  }

  boolean gives(Target target) {
    return whereClauses.stream().anyMatch(it -> it.target() == target);
  }

  /** The file that a template names for a test. */
  static String fileFor(String template, String test) {
    return VARIABLE
        .matcher(template)
        .replaceAll(
            it ->
                Matcher.quoteReplacement(
                    it.group(1).equals("name") ? test : FileNames.withoutExtension(test)));
  }
}
