package dev.falderal.source;

import dev.falderal.compare.Regex;
import dev.falderal.io.Glob;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.source.FileClauses.Kind;
import dev.falderal.source.WhereClause.Target;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Parses the glob and the clauses of a {@code Tests are the files} pragma, by the table of clauses.
 */
public final class ClauseParser {
  /** Where a clause may stand. */
  enum Position {
    ANYWHERE,
    AFTER_WHERE,
    AFTER_GIVES
  }

  /** The opening words of a clause, and what reads the rest of it. */
  record Clause(Position position, String words, Effect effect) {}

  interface Effect {
    void apply(ClauseParser parser) throws InvalidSuiteException;
  }

  static final List<Clause> CLAUSES =
      List.of(
          new Clause(Position.ANYWHERE, "except", it -> it.exceptions.add(it.glob())),
          new Clause(Position.ANYWHERE, "with input in", it -> it.file(Target.INPUT)),
          new Clause(Position.ANYWHERE, "with output in", it -> it.file(Target.OUTPUT)),
          new Clause(Position.ANYWHERE, "with error in", it -> it.file(Target.ERROR)),
          new Clause(Position.ANYWHERE, "that fail", it -> it.kinds.add(Kind.FAILURE)),
          new Clause(Position.ANYWHERE, "that succeed", it -> it.kinds.add(Kind.SUCCESS)),
          new Clause(Position.ANYWHERE, "where", ClauseParser::where),
          new Clause(
              Position.ANYWHERE,
              "on which implementations agree",
              it -> it.kinds.add(Kind.AGREEMENT)),
          new Clause(Position.AFTER_WHERE, "gives output", it -> it.gives(Target.OUTPUT)),
          new Clause(Position.AFTER_WHERE, "gives error", it -> it.gives(Target.ERROR)),
          new Clause(Position.AFTER_WHERE, "gives input", it -> it.gives(Target.INPUT)),
          new Clause(Position.AFTER_WHERE, "gives status", ClauseParser::status),
          new Clause(Position.AFTER_WHERE, "skips the test", it -> it.target = Target.SKIP),
          new Clause(Position.AFTER_GIVES, "and status", ClauseParser::status));

  private final PragmaTokens tokens;
  private final List<String> globs;
  private final List<Glob> exceptions = new ArrayList<>();
  private final Map<Target, String> files = new EnumMap<>(Target.class);
  private final List<Kind> kinds = new ArrayList<>();
  private final List<WhereClause> whereClauses = new ArrayList<>();

  /** The folder above the first wildcard of the tests' glob. */
  private String root = "";

  // The parts of the `where` clause that is being read.
  private Target target = Target.NOTHING;
  private String text = "";
  private @Nullable String status;

  /** Globs for the files that the pragma names are added as it is read, even if it then fails. */
  ClauseParser(PragmaTokens tokens, List<String> globs) {
    this.globs = globs;
    this.tokens = tokens;
  }

  /** Whether a text starts as a clause does, up to the clause's first long word. */
  public static boolean resemblesClause(String text) {
    return CLAUSES.stream()
        .filter(it -> it.position != Position.AFTER_WHERE)
        .anyMatch(
            it -> text.matches("(?is)" + it.words.replaceFirst("(?<=\\w{4}) .*", "") + "\\b.*"));
  }

  FileClauses parse() throws InvalidSuiteException {
    Glob glob = glob();
    globs.add(glob.toString());
    root = glob.root();
    Location start = tokens.location();
    while (tokens.hasMore()) {
      require(Position.ANYWHERE, "");
    }
    if (kinds.size() > 1) {
      throw new InvalidSuiteException(
          start,
          "give only one of `that fail`, `that succeed` and `on which implementations agree`");
    }
    for (WhereClause where : whereClauses) {
      if (files.containsKey(where.target())) {
        throw new InvalidSuiteException(
            where.location(), "a `with` clause gives this text already; keep one of the two");
      }
    }
    Kind kind = kinds.isEmpty() ? null : kinds.get(0);
    return new FileClauses(
            glob,
            exceptions,
            files.get(Target.INPUT),
            files.get(Target.OUTPUT),
            files.get(Target.ERROR),
            kind,
            whereClauses)
        .checked(start);
  }

  /** Reads a clause that may stand here, if one comes next. */
  private boolean take(Position position) throws InvalidSuiteException {
    for (Clause clause : CLAUSES) {
      if (clause.position == position && tokens.take(clause.words)) {
        clause.effect.apply(this);
        return true;
      }
    }
    return false;
  }

  private void require(Position position, String advice) throws InvalidSuiteException {
    if (!take(position)) {
      throw tokens.expectedOneOf(
          CLAUSES.stream().filter(it -> it.position == position).map(Clause::words).toList(),
          advice);
    }
  }

  private Glob glob() throws InvalidSuiteException {
    try {
      return Glob.of(tokens.quoted());
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(tokens.location(), "bad glob: " + e.getMessage());
    }
  }

  private void file(Target holds) throws InvalidSuiteException {
    String name = tokens.quoted();
    if (FileClauses.VARIABLE
        .matcher(name)
        .results()
        .anyMatch(it -> !it.group(1).matches("name|stem"))) {
      throw new InvalidSuiteException(
          tokens.location(), "the only variables here are %(name) and %(stem)");
    } else if (files.containsValue(name) || files.put(holds, name) != null) {
      throw new InvalidSuiteException(
          tokens.location(),
          "the input, the output and the error may each have one `with` clause, and each needs a file of its own");
    }
    // `**` may not touch other text, and the name may have some around its variable.
    String anyTest = Matcher.quoteReplacement(root + "{?*,?*/**/?*}");
    globs.add(FileClauses.VARIABLE.matcher(Glob.quote(name)).replaceAll(anyTest));
  }

  private void where() throws InvalidSuiteException {
    Regex regex;
    try {
      regex = Regex.compile(tokens.quoted());
    } catch (IllegalArgumentException e) {
      throw new InvalidSuiteException(tokens.location(), "bad regex: " + e.getMessage());
    }
    Location location = tokens.location();
    target = Target.NOTHING;
    text = "";
    status = null;
    require(Position.AFTER_WHERE, "; inside quotes, write \\\" for a quote before a space");
    whereClauses.add(new WhereClause(location, regex, target, text, status).checked());
  }

  private void gives(Target given) throws InvalidSuiteException {
    target = given;
    text = tokens.quoted();
    take(Position.AFTER_GIVES);
  }

  private void status() throws InvalidSuiteException {
    status =
        tokens.word(
            "1?\\d?\\d|2[0-4]\\d|25[0-5]|\\$\\d",
            "an exit status from 0 to 255, or a group such as $1");
  }
}
