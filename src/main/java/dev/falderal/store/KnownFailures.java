package dev.falderal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.AtomicFile;
import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Document;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.shell.ShellWords;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The runs that are expected to fail, as kept in a file that people read and review. */
public final class KnownFailures {
  private static final String HEADER = "# falderal known failures, format ";
  private static final String FORMAT = "1";

  /** A line, and the comment lines that a person wrote above it. */
  private record Entry(TestRun.Key key, String document, String title, String comments) {
    String line() {
      String names = Texts.shellWord(key.implementation()) + " " + Texts.shellWord(document);
      return names + " " + key.id() + (title.isEmpty() ? "" : " # " + title);
    }
  }

  private final Path file;
  private final Map<TestRun.Key, Entry> entries = new HashMap<>();
  private String firstComments = "";
  private String lastComments = "";

  private KnownFailures(Path file) {
    this.file = file;
  }

  /** A missing file is an error, unless it is about to be written. */
  public static KnownFailures read(KnownFailuresSettings settings) throws InvalidSuiteException {
    Path file = settings.file();
    KnownFailures known = new KnownFailures(file);
    try {
      if (!settings.update() || Files.exists(file)) {
        known.parse(Files.readAllBytes(file));
      }
      return known;
    } catch (IOException e) {
      throw new InvalidSuiteException(
          new Location(file.toString(), 0),
          "cannot read it: "
              + IoErrors.of(e)
              + (e instanceof NoSuchFileException ? "; --update-known-failures makes it" : ""));
    }
  }

  private void parse(byte[] bytes) throws IOException, InvalidSuiteException {
    List<String> lines = ByteOrderMark.strictText(bytes).lines().toList();
    String header = lines.isEmpty() ? HEADER + FORMAT : lines.get(0).strip();
    if (!header.equals(HEADER + FORMAT)) {
      throw new InvalidSuiteException(
          new Location(file.toString(), 1),
          header.matches(HEADER + "\\d+")
              ? "this falderal reads known failures in format " + FORMAT + " only; use a newer one"
              : "the first line of a file of known failures must be exactly `%s`; put it back, with any comments below it"
                  .formatted(HEADER + FORMAT));
    }
    Pattern shape = Pattern.compile("(?s)(.*?)\\s([0-9a-f]{16}(?:-\\d+)?)(?:\\s++#(.*))?");
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith("#")) {
        lastComments += line + "\n";
      } else if (line.isEmpty() && entries.isEmpty() && !lastComments.isEmpty()) {
        firstComments += lastComments + "\n";
        lastComments = "";
      } else if (!line.isEmpty()) {
        Matcher parts = shape.matcher(line);
        List<String> names = parts.matches() ? names(parts.group(1)) : List.of();
        if (names.size() != 2) {
          throw new InvalidSuiteException(
              new Location(file.toString(), i + 1),
              "this line should read `IMPLEMENTATION FILE ID # TITLE`; mend or remove it");
        }
        TestRun.Key key = new TestRun.Key(parts.group(2), names.get(0));
        String title = requireNonNullElse(parts.group(3), "").strip();
        entries.put(key, new Entry(key, names.get(1), title, lastComments));
        lastComments = "";
      }
    }
  }

  private static List<String> names(String text) {
    try {
      return ShellWords.split(text);
    } catch (IllegalArgumentException unclosedQuote) {
      return List.of();
    }
  }

  public boolean lists(TestRun run) {
    return entries.containsKey(keyOf(run));
  }

  /** The results, with the verdict of each listed run changed. */
  public SuiteResults applyTo(SuiteResults suite) {
    return suite.with(
        suite.documents(),
        suite.results().stream().map(result -> result.known(lists(result.run()))).toList());
  }

  /** Rewrites the file for the runs that were made. */
  public static KnownFailures update(Path file, SuiteResults suite) throws InvalidSuiteException {
    return rewrite(file, known -> known.take(suite));
  }

  /** Gives entries the new ids of their tests. */
  public static void changeIds(Path file, Map<TestRun.Key, String> newIds)
      throws InvalidSuiteException {
    rewrite(file, known -> newIds.forEach(known::changeId));
  }

  private void changeId(TestRun.Key run, String id) {
    Entry old = entries.remove(new TestRun.Key(run.id(), flat(run.implementation())));
    if (old != null) {
      TestRun.Key key = new TestRun.Key(id, old.key().implementation());
      entries.put(key, new Entry(key, old.document(), old.title(), old.comments()));
    }
  }

  /** The file is locked, as shards may share it. */
  private static KnownFailures rewrite(Path file, Consumer<KnownFailures> change)
      throws InvalidSuiteException {
    KnownFailures known = new KnownFailures(file);
    try (FileChannel locked = AtomicFile.lock(file)) {
      known.parse(Channels.newInputStream(locked).readAllBytes());
      change.accept(known);
      AtomicFile.write(file, out -> out.write(known.text().getBytes(UTF_8)));
      return known;
    } catch (IOException e) {
      throw new InvalidSuiteException(
          new Location(file.toString(), 0), "cannot write it: " + IoErrors.of(e));
    }
  }

  private void take(SuiteResults suite) {
    dropEntriesOfVanishedTests(suite);
    for (RunResult result : suite.results()) {
      TestRun.Key key = keyOf(result.run());
      Entry old = result.run().isSkipped() ? null : entries.remove(key);
      if (result.isMismatch()) {
        String document = flat(result.test().location().plainFile());
        String comments = old == null ? "" : old.comments();
        entries.put(key, new Entry(key, document, flat(result.test().title()), comments));
      }
    }
  }

  private String text() {
    String lines =
        entries.values().stream()
            .sorted(
                Comparator.comparing((Entry it) -> it.key().implementation())
                    .thenComparing(Entry::document)
                    .thenComparing(Entry::title)
                    .thenComparing(Entry::line))
            .map(entry -> entry.comments() + entry.line() + "\n")
            .collect(Collectors.joining());
    return HEADER + FORMAT + "\n" + firstComments + lines + lastComments;
  }

  /** Does nothing after a merge, because stored results do not list a document's tests. */
  private void dropEntriesOfVanishedTests(SuiteResults suite) {
    Set<String> documents = new HashSet<>();
    Set<String> digests = new HashSet<>();
    for (Document document : suite.documents()) {
      for (Test test : document.tests()) {
        documents.add(flat(test.location().plainFile()));
        digests.add(test.digest());
      }
    }
    Set<String> implementations = new HashSet<>();
    suite.results().stream()
        .filter(it -> !it.run().isSkipped())
        .forEach(it -> implementations.add(keyOf(it.run()).implementation()));
    entries
        .values()
        .removeIf(
            it ->
                documents.contains(it.document())
                    && implementations.contains(it.key().implementation())
                    && !digests.contains(Test.digestOf(it.key().id())));
  }

  private static TestRun.Key keyOf(TestRun run) {
    return new TestRun.Key(run.test().id(), flat(run.implementation().name()));
  }

  private static String flat(String text) {
    return Texts.visible(text).replace('\n', ' ');
  }
}
