package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.FileNames;
import dev.falderal.io.IoErrors;
import dev.falderal.io.UserFiles;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Document;
import dev.falderal.model.FileEdit;
import dev.falderal.model.IdChange;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.model.TestRun;
import dev.falderal.store.KnownFailuresFile.Entry;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The runs that are expected to fail. */
public final class KnownFailures {
  private final KnownFailuresFile file;
  private final TestLocator locator;
  private final Map<String, List<Entry>> byDigest;

  private KnownFailures(KnownFailuresFile file, TestLocator locator) {
    this.file = file;
    this.locator = locator;
    this.byDigest = Lists.group(file.entries(), it -> it.run().id().digest());
  }

  /** These failures, for a file whose paths start from another folder. */
  public KnownFailures startingFrom(BaseFolder folder) {
    if (folder.isCurrent()) {
      return this;
    }
    List<Entry> entries = Lists.map(file.entries(), it -> it.startingFrom(folder));
    return new KnownFailures(new KnownFailuresFile("", entries, ""), locator);
  }

  /** A missing file is an error, unless it is about to be written. */
  public static KnownFailures read(KnownFailuresSettings settings, TestLocator locator)
      throws InvalidSuiteException {
    String name = settings.file().toString();
    try {
      byte[] bytes =
          settings.update() && Files.notExists(settings.file())
              ? new byte[0]
              : Files.readAllBytes(settings.file());
      return new KnownFailures(KnownFailuresFile.parse(name, bytes), locator);
    } catch (IOException e) {
      String advice = e instanceof NoSuchFileException ? "; --update-known-failures makes it" : "";
      throw new InvalidSuiteException(
          Location.of(name), "cannot read it: " + IoErrors.of(e) + advice);
    }
  }

  public boolean lists(TestRun run) {
    return !entriesOf(run).isEmpty();
  }

  private List<Entry> entriesOf(TestRun run) {
    String name = flat(run.implementation().name());
    return Lists.filter(entriesOf(run.test()), it -> it.run().implementation().equals(name));
  }

  private List<Entry> entriesOf(Test test) {
    List<Entry> copies = byDigest.getOrDefault(test.id().digest(), List.of());
    return Lists.filter(copies, it -> locator.refersTo(it.run(), test));
  }

  /** Lists the runs that failed, and drops those that passed or that their document has lost. */
  public static void record(Path file, SuiteResults suite, TestLocator locator, Diagnostics notes)
      throws InvalidSuiteException {
    List<Entry> entries = rewrite(file, locator, known -> known.after(suite));
    Set<String> seen = Lists.distinct(suite.results(), it -> it.test().location().plainFile());
    for (String gone : Lists.distinct(entries, Entry::file)) {
      if (!seen.contains(gone) && UserFiles.isAbsent(gone)) {
        notes.note(
            Location.of(file.toString()),
            "there is no " + gone + "; if it is gone for good, remove its lines");
      }
    }
  }

  private List<Entry> after(SuiteResults suite) {
    Set<Entry> entries = new LinkedHashSet<>(file.entries());
    entries.removeIf(this::isLost);
    // A test that has moved keeps its lines until its run is made.
    Document.testsOf(suite.documents()).forEach(test -> entries.addAll(entriesOf(test)));
    suite.results().forEach(result -> entries.addAll(entriesOf(result.test())));
    List<Entry> failures = new ArrayList<>();
    for (RunResult result : suite.results()) {
      List<Entry> old = result.isConclusive() ? entriesOf(result.run()) : List.of();
      old.forEach(entries::remove);
      if (result.isMismatch()) {
        failures.add(entry(result.test(), result.implementation().name(), old));
      }
    }
    return Lists.concat(entries, failures);
  }

  /** Whether the entry's own document was read, and no longer has its test. */
  private boolean isLost(Entry entry) {
    RecordedRun run = entry.run();
    // Earlier releases did not mark a scenario's line, but its implementation gives it away.
    boolean mayBeScenario =
        run.id().document().equals(entry.file())
            && locator.itemsOf(run).stream()
                .noneMatch(it -> it.implementations().contains(run.implementation()));
    return locator.hasRead(run)
        && !mayBeScenario
        && locator.copies(run.id()) < Math.max(1, run.id().occurrence());
  }

  /** Moves the lines of the tests to which an update gave new ids. */
  public static void follow(
      Path file,
      List<IdChange> changes,
      Predicate<TestRun.Key> isMended,
      TestLocator locator,
      Diagnostics notes)
      throws InvalidSuiteException {
    KnownFailures before = read(new KnownFailuresSettings(file, false), locator);
    if (changes.stream().anyMatch(it -> !before.entriesOf(it.before()).isEmpty())) {
      rewrite(file, locator, known -> known.after(changes, isMended));
      notes.note(Location.of(file.toString()), "the updated tests are listed by their new ids");
    }
  }

  private List<Entry> after(List<IdChange> changes, Predicate<TestRun.Key> isMended) {
    Set<Entry> entries = new LinkedHashSet<>(file.entries());
    List<Entry> moved = new ArrayList<>();
    for (IdChange change : changes) {
      for (Entry entry : entriesOf(change.before())) {
        entries.remove(entry);
        String name = entry.run().implementation();
        if (!isMended.test(new TestRun.Key(change.before().id(), name))) {
          moved.add(entry(change.after(), name, List.of(entry)));
        }
      }
    }
    return Lists.concat(entries, moved);
  }

  /** The entry for a failure. It keeps the comments and the stored id of an old one. */
  private static Entry entry(Test test, String implementation, List<Entry> old) {
    RecordedRun now = RecordedRun.of(test, implementation);
    List<Entry> same = Lists.filter(old, it -> it.run().id().digest().equals(test.id().digest()));
    RecordedRun was = same.isEmpty() ? now : same.get(0).run();
    // A recipe is installed in another folder on each machine.
    String before = was.id().document();
    String sameName = "/.*/" + Pattern.quote(FileNames.withoutFolder(before));
    boolean isRecipe =
        test.origin().isFromPragma()
            && before.startsWith("/")
            && now.id().document().matches(sameName);
    String document = isRecipe ? before : flat(test.id().document());
    TestId id = new TestId(test.id().digest(), document, test.id().occurrence());
    String name = flat(implementation);
    var run = new RecordedRun(id, was.storedId(), now.functionality(), now.isScenario(), name);
    String comments = String.join("", Lists.map(old, Entry::comments));
    return new Entry(run, flat(test.location().plainFile()), flat(test.title()), comments);
  }

  /** Shards may share the file, so it is read again if another has changed it meanwhile. */
  private static List<Entry> rewrite(
      Path path, TestLocator locator, Function<KnownFailures, List<Entry>> change)
      throws InvalidSuiteException {
    String file = path.toString();
    try {
      while (true) {
        String before = UserFiles.read(file);
        byte[] bytes = Utf8.encode(requireNonNullElse(before, ""));
        KnownFailuresFile old = KnownFailuresFile.parse(file, bytes);
        List<Entry> entries = change.apply(new KnownFailures(old, locator));
        String after = Utf8.decode(UserFiles.encodeLike(bytes, old.textWith(entries)));
        if (UserFiles.apply(List.of(new FileEdit(file, before, after)))) {
          return entries;
        }
      }
    } catch (IOException e) {
      throw new InvalidSuiteException(Location.of(file), "cannot write it: " + IoErrors.of(e));
    }
  }

  private static String flat(String text) {
    return Texts.visible(text).replace('\n', ' ');
  }
}
