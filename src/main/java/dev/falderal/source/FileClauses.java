package dev.falderal.source;

import dev.falderal.io.FileNames;
import dev.falderal.io.Glob;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    List<WhereClause> rules) {
  enum Kind {
    SUCCESS,
    FAILURE,
    AGREEMENT
  }

  private static final Pattern VARIABLE = Pattern.compile("%\\(([\\w-]*)\\)");
  private static final String CLAUSES =
      "`except`, `with input in`, `with output in`, `with error in`, `that fail`, `that succeed`, `where` or `on which implementations agree`";

  /** Parses what follows the words {@code Tests are the files}. */
  static FileClauses parse(PragmaTokens tokens) throws InvalidSuiteException {
    Glob glob = glob(tokens);
    Location start = tokens.location();
    List<Glob> exceptions = new ArrayList<>();
    List<WhereClause> rules = new ArrayList<>();
    Map<WhereClause.Target, String> files = new EnumMap<>(WhereClause.Target.class);
    List<Kind> kinds = new ArrayList<>();
    while (tokens.hasMore()) {
      if (tokens.take("except")) {
        exceptions.add(glob(tokens));
      } else if (tokens.take("where")) {
        rules.add(WhereClause.parse(tokens));
      } else if (tokens.take("that fail")) {
        kinds.add(Kind.FAILURE);
      } else if (tokens.take("that succeed")) {
        kinds.add(Kind.SUCCESS);
      } else if (tokens.take("on which implementations agree")) {
        kinds.add(Kind.AGREEMENT);
      } else {
        readFileClause(tokens, files);
      }
    }
    if (kinds.size() > 1) {
      throw new InvalidSuiteException(
          start,
          "give only one of `that fail`, `that succeed` and `on which implementations agree`");
    }
    for (WhereClause rule : rules) {
      if (files.containsKey(rule.target())) {
        throw new InvalidSuiteException(
            rule.location(), "a `with` clause gives this text already; keep one of the two");
      }
    }
    return new FileClauses(
            glob,
            exceptions,
            files.get(WhereClause.Target.INPUT),
            files.get(WhereClause.Target.OUTPUT),
            files.get(WhereClause.Target.ERROR),
            kinds.isEmpty() ? null : kinds.get(0),
            rules)
        .checked(start);
  }

  private static Glob glob(PragmaTokens tokens) throws InvalidSuiteException {
    try {
      return Glob.of(tokens.quoted());
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(tokens.location(), "bad glob: " + e.getMessage());
    }
  }

  private static void readFileClause(PragmaTokens tokens, Map<WhereClause.Target, String> files)
      throws InvalidSuiteException {
    for (WhereClause.Target target :
        List.of(WhereClause.Target.INPUT, WhereClause.Target.OUTPUT, WhereClause.Target.ERROR)) {
      if (tokens.take("with " + target + " in")) {
        String name = tokens.quoted();
        if (VARIABLE.matcher(name).results().anyMatch(it -> !it.group(1).matches("name|stem"))) {
          throw new InvalidSuiteException(
              tokens.location(), "the only variables here are %(name) and %(stem)");
        } else if (files.containsValue(name) || files.put(target, name) != null) {
          throw new InvalidSuiteException(
              tokens.location(),
              "the input, the output and the error may each have one `with` clause, and each needs a file of its own");
        }
        return;
      }
    }
    throw tokens.expected(CLAUSES);
  }

  private FileClauses checked(Location start) throws InvalidSuiteException {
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
    return gives(WhereClause.Target.OUTPUT)
        || gives(WhereClause.Target.ERROR)
        || rules.stream().anyMatch(it -> it.status() != null);
  }

  boolean gives(WhereClause.Target target) {
    return rules.stream().anyMatch(it -> it.target() == target);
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

  /** Globs for every file that these tests are read from. */
  List<String> globs() {
    return Stream.concat(
            Stream.of(glob.toString()),
            Stream.of(input, output, error)
                .filter(Objects::nonNull)
                .map(
                    it ->
                        VARIABLE
                            .matcher(Glob.quote(it))
                            .replaceAll(Matcher.quoteReplacement(glob.root() + "**/*"))))
        .toList();
  }
}
