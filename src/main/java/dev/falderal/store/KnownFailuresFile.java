package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.ByteOrderMark;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.TestId;
import dev.falderal.shell.ShellWords;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file of known failures, which people read and review.
 *
 * @param firstComments those at the top, which belong to no entry
 */
record KnownFailuresFile(String firstComments, List<Entry> entries, String lastComments) {
  private static final String HEADER = "# falderal known failures, format ";
  private static final String FORMAT = "1";

  /** The fields after the id look like a comment, so that earlier releases still read the line. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?s)(.*?)\\s([0-9a-f]{16}(?:-\\d+)?)((?:\\s++#(?:copy=\\d{1,9}|(?:from|scenarios)=(?:[^\\s'\\\\]|\\\\.|'[^']*+')++))*+)(?:\\s++#(.*))?");

  /** A line, and the comment lines that a person wrote above it. */
  record Entry(RecordedRun run, String file, String title, String comments) {
    Entry startingFrom(BaseFolder folder) {
      TestId id =
          new TestId(run.id().digest(), folder.resolve(run.id().document()), run.id().occurrence());
      var moved =
          new RecordedRun(
              id, run.storedId(), run.functionality(), run.isScenario(), run.implementation());
      return new Entry(moved, folder.resolve(file), title, comments);
    }

    String line() {
      TestId id = run.id();
      boolean isCopy =
          id.occurrence() > 1 || (id.occurrence() == 1 && !id.digest().equals(run.storedId()));
      return Texts.shellWords(List.of(run.implementation(), file, run.storedId()))
          + (id.document().equals(file) ? "" : " #from=" + Texts.shellWord(id.document()))
          + (isCopy ? " #copy=" + id.occurrence() : "")
          + (run.isScenario() ? " #scenarios=" + Texts.shellWord(run.functionality()) : "")
          + (title.isEmpty() ? "" : " # " + title);
    }
  }

  static KnownFailuresFile parse(String file, byte[] bytes)
      throws IOException, InvalidSuiteException {
    List<String> lines = ByteOrderMark.strictText(bytes).lines().toList();
    String header = lines.isEmpty() ? HEADER + FORMAT : lines.get(0).strip();
    if (!header.equals(HEADER + FORMAT)) {
      throw new InvalidSuiteException(
          new Location(file, 1),
          header.matches(HEADER + "\\d+")
              ? "this falderal reads known failures in format " + FORMAT + " only; use a newer one"
              : "the first line of a file of known failures must be exactly `%s`; put it back, with any comments below it"
                  .formatted(HEADER + FORMAT));
    }
    List<Entry> entries = new ArrayList<>();
    String firstComments = "";
    String comments = "";
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith("#")) {
        comments += line + "\n";
      } else if (line.isEmpty() && entries.isEmpty() && !comments.isEmpty()) {
        firstComments += comments + "\n";
        comments = "";
      } else if (!line.isEmpty()) {
        Entry entry = entry(line, comments);
        if (entry == null) {
          throw new InvalidSuiteException(
              new Location(file, i + 1),
              "this line should read `IMPLEMENTATION FILE ID # TITLE`; mend or remove it");
        }
        entries.add(entry);
        comments = "";
      }
    }
    return new KnownFailuresFile(firstComments, entries, comments);
  }

  /** Returns null if the line is no entry. */
  private static @Nullable Entry entry(String line, String comments) {
    Matcher parts = LINE.matcher(line);
    List<String> names = parts.matches() ? words(parts.group(1)) : List.of();
    if (names.size() != 2) {
      return null;
    }
    Map<String, String> fields = new HashMap<>();
    words(parts.group(3)).forEach(it -> fields.put(it.split("=", 2)[0], it.split("=", 2)[1]));
    String copy = fields.get("#copy");
    String document = fields.getOrDefault("#from", names.get(1));
    TestId id =
        TestId.stored(parts.group(2), document, copy == null ? null : Integer.valueOf(copy));
    String language = fields.getOrDefault("#scenarios", "");
    RecordedRun run =
        new RecordedRun(id, parts.group(2), language, !language.isEmpty(), names.get(0));
    return new Entry(run, names.get(1), requireNonNullElse(parts.group(4), "").strip(), comments);
  }

  private static List<String> words(String text) {
    try {
      return ShellWords.split(text);
    } catch (IllegalArgumentException unclosedQuote) {
      return List.of();
    }
  }

  /** A text that has been parsed, without some entries and the comments directly above them. */
  static String without(String text, Set<Entry> dropped) {
    Set<List<Object>> keys = Lists.distinct(dropped, it -> List.of(it.run, it.file));
    StringBuilder kept = new StringBuilder();
    String comments = "";
    for (String line : text.split("(?<=\n|\r(?!\n))", -1)) {
      Entry entry = line.strip().startsWith("#") ? null : entry(line.strip(), "");
      if (line.strip().startsWith("#") && !kept.isEmpty()) {
        comments += line;
      } else {
        kept.append(
            entry != null && keys.contains(List.of(entry.run, entry.file)) ? "" : comments + line);
        comments = "";
      }
    }
    return kept + comments;
  }

  /** The text with other entries, in an order that does not depend on the round. */
  String textWith(Collection<Entry> others) {
    return others.stream()
        .sorted(
            Comparator.comparing((Entry it) -> it.run.implementation())
                .thenComparing(Entry::file)
                .thenComparing(Entry::title)
                .thenComparing(Entry::line))
        .map(entry -> entry.comments + entry.line() + "\n")
        .collect(Collectors.joining("", HEADER + FORMAT + "\n" + firstComments, lastComments));
  }
}
