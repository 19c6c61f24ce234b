package dev.falderal.source;

import dev.falderal.model.InvalidSuiteException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A form of clause, and the table of them all.
 *
 * @param words those that it opens with
 * @param effect reads the rest of it
 */
public record ClauseForm(Position position, String words, Effect effect, Set<Source> sources) {
  /** The pragmas that take clauses. */
  enum Source {
    FILES,
    CASES
  }

  ClauseForm(Position position, String words, Effect effect) {
    this(position, words, effect, EnumSet.allOf(Source.class));
  }

  /** Where a clause may stand. */
  enum Position {
    ANYWHERE,
    AFTER_WITH,
    AFTER_WHERE,
    AFTER_GIVES,
    AFTER_STARTS_A_TEST,
    END_OF_WHERE
  }

  interface Effect {
    void apply(ClauseParser parser) throws InvalidSuiteException;
  }

  /** In the order in which they are tried. */
  static final List<ClauseForm> ALL =
      List.of(
          anywhere("except where", it -> it.readLineCondition(false)),
          anywhere("except if", it -> it.readFileCondition(false)),
          anywhere("except", it -> it.exceptions.add(it.glob())),
          anywhere("only where", it -> it.readLineCondition(true)),
          anywhere("only if", it -> it.readFileCondition(true)),
          anywhere("with input in", it -> it.readFiles(Target.INPUT)).onlyFor(Source.FILES),
          anywhere("with output in", it -> it.readFiles(Target.OUTPUT)).onlyFor(Source.FILES),
          anywhere("with error in", it -> it.readFiles(Target.ERROR)).onlyFor(Source.FILES),
          anywhere("that fail", it -> it.kinds.add(FileClauses.Kind.FAILURE)),
          anywhere("that succeed", it -> it.kinds.add(FileClauses.Kind.SUCCESS)),
          anywhere("where", ClauseParser::readWhere),
          anywhere(
              "on which implementations agree", it -> it.kinds.add(FileClauses.Kind.AGREEMENT)),
          new ClauseForm(Position.AFTER_WITH, "or else", ClauseParser::readFallback),
          new ClauseForm(Position.AFTER_WITH, "or", ClauseParser::readAlternative),
          afterWhere("gives output", it -> it.readGiven(Target.OUTPUT)),
          afterWhere("gives error", it -> it.readGiven(Target.ERROR)),
          afterWhere("gives input", it -> it.readGiven(Target.INPUT)),
          afterWhere("gives arguments", it -> it.readGiven(Target.ARGUMENTS)),
          afterWhere("gives status", ClauseParser::readStatus),
          afterWhere("skips the test", it -> it.setAction(WhereClause.Action.SKIP, Target.NOTHING)),
          afterWhere("starts a test", ClauseParser::readStartOfTest).onlyFor(Source.CASES),
          startOfPart("starts the body", Target.BODY),
          startOfPart("starts the input", Target.INPUT),
          startOfPart("starts the output", Target.OUTPUT),
          startOfPart("starts the error", Target.ERROR),
          startOfPart("starts a comment", Target.NOTHING),
          afterWhere("is a comment", it -> it.setAction(WhereClause.Action.GIVE, Target.NOTHING))
              .onlyFor(Source.CASES),
          new ClauseForm(Position.AFTER_STARTS_A_TEST, "named", it -> it.text = it.template(true)),
          new ClauseForm(Position.AFTER_GIVES, "and status", ClauseParser::readStatus),
          new ClauseForm(Position.END_OF_WHERE, "on", it -> it.on = it.template(false)));

  private static ClauseForm anywhere(String words, Effect effect) {
    return new ClauseForm(Position.ANYWHERE, words, effect);
  }

  private static ClauseForm afterWhere(String words, Effect effect) {
    return new ClauseForm(Position.AFTER_WHERE, words, effect);
  }

  private static ClauseForm startOfPart(String words, Target part) {
    return afterWhere(words, it -> it.setAction(WhereClause.Action.START_PART, part))
        .onlyFor(Source.CASES);
  }

  private ClauseForm onlyFor(Source source) {
    return new ClauseForm(position, words, effect, Set.of(source));
  }

  /** Whether a text starts as a clause does, up to the clause's first long word or its quote. */
  public static boolean resembles(String text) {
    return ALL.stream()
        .filter(it -> it.position != Position.AFTER_WHERE)
        .map(
            it ->
                it.words.matches(".*\\w{4}.*")
                    ? it.words.replaceFirst("(?<=\\w{4}) .*", "") + "\\b"
                    : it.words + "\\s*\"")
        .anyMatch(start -> text.matches("(?is)" + start + ".*"));
  }
}
