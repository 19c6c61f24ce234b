package dev.falderal.source;

import static java.util.Objects.requireNonNull;

import dev.falderal.compare.Regex;
import dev.falderal.compare.TextTemplate;
import dev.falderal.glob.Glob;
import dev.falderal.io.FileNames;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.source.ClauseForm.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the glob and the {@linkplain ClauseForm clauses} of a {@code Tests are} pragma. */
final class ClauseParser {
  private final ClauseForm.Source source;
  private final PragmaTokens tokens;
  private final BaseFolder base;
  private final Collection<String> globs;
  private final List<Diagnostic> warnings;
  final List<Glob> exceptions = new ArrayList<>();
  private final List<FileClauses.FileCondition> fileConditions = new ArrayList<>();
  private final List<FileClauses.LineCondition> lineConditions = new ArrayList<>();
  private final Map<Target, FileChoice> files = new EnumMap<>(Target.class);
  final List<FileClauses.Kind> kinds = new ArrayList<>();
  private final List<WhereClause> whereClauses = new ArrayList<>();

  /** The folder above the first wildcard of the tests' glob. */
  private String root = "";

  // The parts of the `where` or `with` clause that is being read.
  private WhereClause.Action action = WhereClause.Action.GIVE;
  private Target target = Target.NOTHING;
  TextTemplate text = new TextTemplate("");
  private @Nullable TextTemplate status;
  @Nullable TextTemplate on;

  /** Globs for the files that the pragma names are added as it is read, even if it then fails. */
  ClauseParser(
      ClauseForm.Source source,
      PragmaTokens tokens,
      BaseFolder base,
      Collection<String> globs,
      List<Diagnostic> warnings) {
    this.base = base;
    this.source = source;
    this.tokens = tokens;
    this.globs = globs;
    this.warnings = warnings;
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
    if (source == ClauseForm.Source.CASES
        && whereClauses.stream().noneMatch(it -> it.action() == WhereClause.Action.START_TEST)) {
      throw new InvalidSuiteException(
          start,
          "nothing says where a case begins; add a clause such as `where \"^## (.*)\" starts a test named \"$1\"`");
    }
    FileClauses.Kind kind = kinds.isEmpty() ? null : kinds.get(0);
    String example =
        source == ClauseForm.Source.CASES
            ? "where \"^---$\" starts the output"
            : "with output in \"%(stem).out\"";
    return new FileClauses(
            glob, exceptions, fileConditions, lineConditions, files, kind, whereClauses)
        .checked(start, example);
  }

  /** Reads a clause that may stand here, if one comes next. */
  private boolean take(Position position) throws InvalidSuiteException {
    for (ClauseForm form : forms(position)) {
      if (tokens.take(form.words())) {
        form.effect().apply(this);
        return true;
      }
    }
    return false;
  }

  private void require(Position position, String advice) throws InvalidSuiteException {
    if (!take(position)) {
      throw tokens.expectedOneOf(forms(position).stream().map(ClauseForm::words).toList(), advice);
    }
  }

  private List<ClauseForm> forms(Position position) {
    return ClauseForm.ALL.stream()
        .filter(it -> it.position() == position && it.sources().contains(source))
        .toList();
  }

  void readLineCondition(boolean mustMatch) throws InvalidSuiteException {
    lineConditions.add(new FileClauses.LineCondition(regex(tokens.quoted()), mustMatch));
  }

  void readFileCondition(boolean mustExist) throws InvalidSuiteException {
    NameTemplate name = name();
    if (name.isPerImplementation()) {
      throw problem(
          "a file is a test for all implementations or for none, so this name cannot have %(implementation)");
    } else if (!tokens.take("exists")) {
      throw tokens.expected("`exists`");
    }
    fileConditions.add(new FileClauses.FileCondition(name, mustExist));
  }

  void readFiles(Target holds) throws InvalidSuiteException {
    target = holds;
    if (files.put(holds, new FileChoice(tokens.location(), List.of(), null)) != null) {
      throw problem(
          "the input, the output and the error may each have one `with` clause; name more files with `or`");
    }
    readAlternative();
  }

  void readAlternative() throws InvalidSuiteException {
    NameTemplate name = name();
    if (files.values().stream().anyMatch(it -> it.names().contains(name))) {
      throw problem(
          "this file is named already; the input, the output and the error each need a file of their own");
    }
    files.put(target, requireNonNull(files.get(target)).or(name));
    take(Position.AFTER_WITH);
  }

  void readFallback() throws InvalidSuiteException {
    TextTemplate fallback = template(false);
    try {
      fallback.checkGroups(-1);
    } catch (IllegalArgumentException e) {
      throw problem("this text has no groups; write \\$ for a dollar sign");
    }
    files.put(target, requireNonNull(files.get(target)).orElse(fallback.expand(List.of())));
  }

  void readWhere() throws InvalidSuiteException {
    String written = tokens.quoted();
    Regex regex = regex(written);
    int lineCount = source == ClauseForm.Source.CASES ? WhereClause.lineCount(written) : 1;
    Location location = tokens.location();
    setAction(WhereClause.Action.GIVE, Target.NOTHING);
    text = new TextTemplate("");
    status = null;
    on = null;
    require(Position.AFTER_WHERE, "; inside quotes, write \\\" for a quote before a space");
    if (!tokens.comesNext("on which")) {
      take(Position.END_OF_WHERE);
    }
    whereClauses.add(
        new WhereClause(location, regex, lineCount, action, target, text, status, on).checked());
  }

  void setAction(WhereClause.Action does, Target to) {
    action = does;
    target = to;
  }

  void readGiven(Target given) throws InvalidSuiteException {
    target = given;
    text = template(true);
    take(Position.AFTER_GIVES);
  }

  void readStartOfTest() throws InvalidSuiteException {
    setAction(WhereClause.Action.START_TEST, Target.BODY);
    take(Position.AFTER_STARTS_A_TEST);
  }

  void readStatus() throws InvalidSuiteException {
    String wanted = "an exit status from 0 to 255, or a group such as $1";
    status = new TextTemplate(tokens.word("1?\\d?\\d|2[0-4]\\d|25[0-5]|\\$\\d", wanted));
  }

  Glob glob() throws InvalidSuiteException {
    try {
      return Glob.of(Glob.resolve(base, tokens.quoted()));
    } catch (IllegalArgumentException e) {
      throw problem("bad glob: " + e.getMessage());
    }
  }

  private Regex regex(String written) throws InvalidSuiteException {
    try {
      return Regex.compile(written);
    } catch (IllegalArgumentException e) {
      throw problem("bad regex: " + e.getMessage());
    }
  }

  private NameTemplate name() throws InvalidSuiteException {
    NameTemplate name = NameTemplate.parse(tokens.quoted(), tokens.location(), base);
    globs.add(name.glob(root, FileNames.folder(root + "test")));
    return name;
  }

  TextTemplate template(boolean hasLine) throws InvalidSuiteException {
    TextTemplate template = new TextTemplate(tokens.quoted());
    template
        .unknownVariable(hasLine)
        .ifPresent(it -> warnings.add(Diagnostic.warning(tokens.location(), it)));
    return template;
  }

  private InvalidSuiteException problem(String message) {
    return new InvalidSuiteException(tokens.location(), message);
  }
}
