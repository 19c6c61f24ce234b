package dev.falderal.store;

import static dev.falderal.store.KnownFailures.flat;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.ByteOrderMark;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileEditor;
import dev.falderal.io.FileNames;
import dev.falderal.io.IoErrors;
import dev.falderal.io.UserFiles;
import dev.falderal.model.Diagnostic;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Changes a file of known failures, and tells the user what it changed. */
public record KnownFailuresWriter(Path file, TestLocator locator, Diagnostics notes) {

  /** Lists the runs that failed, and drops those that passed or that their document has lost. */
  public SuiteResults record(SuiteResults suite) throws InvalidSuiteException {
    KnownFailures before =
        rewrite((known, text) -> known.file.textWith(after(known, suite)), UserFiles::apply);
    List<RunResult> added =
        Lists.filter(suite.results(), it -> it.isMismatch() && !before.lists(it.run()));
    tell("added", Lists.map(added, KnownFailuresWriter::describe));
    Set<Entry> lost = lost(before, suite);
    tell(
        "dropped",
        Lists.concat(
            Lists.map(passes(before, suite), KnownFailuresWriter::describe),
            Lists.map(lost, KnownFailuresWriter::describe)));

    Set<String> seen = Lists.distinct(suite.results(), it -> it.test().location().plainFile());
    for (String gone : Lists.distinct(after(before, suite), Entry::file)) {
      if (!seen.contains(gone) && DocumentNames.isAbsent(gone)) {
        note("there is no " + gone + "; if it is gone for good, remove its lines");
      }
    }
    return suite.withKnown(RunResult::isMismatch);
  }

  private static List<Entry> after(KnownFailures known, SuiteResults suite) {
    Set<Entry> entries = new LinkedHashSet<>(known.file.entries());
    entries.removeAll(lost(known, suite));
    List<Entry> failures = new ArrayList<>();
    for (RunResult result : suite.results()) {
      List<Entry> old = result.isConclusive() ? known.entriesOf(result.run()) : List.of();
      old.forEach(entries::remove);
      if (result.isMismatch()) {
        failures.add(entry(result.test(), result.implementation().name(), old));
      }
    }
    return Lists.concat(entries, failures);
  }

  private static Set<Entry> lost(KnownFailures known, SuiteResults suite) {
    Set<Entry> lost = new LinkedHashSet<>(Lists.filter(known.file.entries(), known::isLost));
    // A test that has moved keeps its lines until its run is made.
    Document.testsOf(suite.documents()).forEach(it -> known.entriesOf(it).forEach(lost::remove));
    suite.results().forEach(it -> known.entriesOf(it.test()).forEach(lost::remove));
    return lost;
  }

  /** Drops the lines of the runs that passed, and leaves every other line as it is. */
  public SuiteResults prune(SuiteResults suite) throws InvalidSuiteException {
    KnownFailures before =
        rewrite(
            (known, text) -> KnownFailuresFile.without(text, mended(known, suite)),
            UserFiles::apply);
    Set<Entry> mended = mended(before, suite);
    Predicate<RunResult> isDropped = it -> mended.containsAll(before.entriesOf(it.run()));
    tell(
        "dropped",
        Lists.map(Lists.filter(passes(before, suite), isDropped), KnownFailuresWriter::describe));
    return suite.withKnown(it -> it.isKnown() && (it.isMismatch() || !isDropped.test(it)));
  }

  private static Set<Entry> mended(KnownFailures known, SuiteResults suite) {
    Set<Entry> mended = new HashSet<>();
    passes(known, suite).forEach(it -> mended.addAll(known.entriesOf(it.run())));
    // A line from an earlier release may stand for several copies of a test.
    Lists.filter(suite.results(), RunResult::isMismatch)
        .forEach(it -> known.entriesOf(it.run()).forEach(mended::remove));
    return mended;
  }

  private static List<RunResult> passes(KnownFailures known, SuiteResults suite) {
    return Lists.filter(
        suite.results(), it -> it.isConclusive() && !it.isMismatch() && known.lists(it.run()));
  }

  /** Moves the lines of the tests to which an update gave new ids. Says whether there were any. */
  public boolean follow(List<IdChange> changes, Predicate<TestRun.Key> isMended, FileEditor editor)
      throws InvalidSuiteException {
    KnownFailures before = KnownFailures.read(KnownFailuresSettings.toRead(file), locator);
    if (changes.stream().allMatch(it -> before.entriesOf(it.before()).isEmpty())) {
      return false;
    }
    rewrite((known, text) -> known.file.textWith(after(known, changes, isMended)), editor);
    return true;
  }

  private static List<Entry> after(
      KnownFailures known, List<IdChange> changes, Predicate<TestRun.Key> isMended) {
    Set<Entry> entries = new LinkedHashSet<>(known.file.entries());
    List<Entry> moved = new ArrayList<>();
    for (IdChange change : changes) {
      for (Entry entry : known.entriesOf(change.before())) {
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

  /** Returns what it replaced. Shards may share the file, so it is read again if it has changed. */
  private KnownFailures rewrite(BiFunction<KnownFailures, String, String> change, FileEditor editor)
      throws InvalidSuiteException {
    String name = file.toString();
    try {
      while (true) {
        String before = UserFiles.read(name);
        byte[] bytes = Utf8.encode(requireNonNullElse(before, ""));
        KnownFailures old = new KnownFailures(KnownFailuresFile.parse(name, bytes), locator);
        String text = change.apply(old, ByteOrderMark.strictText(bytes));
        String after = Utf8.decode(UserFiles.encodeLike(bytes, text));
        if (editor.apply(List.of(new FileEdit(name, before, after)))) {
          return old;
        }
      }
    } catch (IOException e) {
      throw new InvalidSuiteException(Location.of(name), "cannot write it: " + IoErrors.of(e));
    }
  }

  private void tell(String verb, List<String> runs) {
    if (!runs.isEmpty()) {
      String message = verb + " " + Texts.count(runs.size(), "run") + ":";
      notes.accept(
          new Diagnostic(Diagnostic.Kind.NOTE, Location.of(file.toString()), message, runs));
    }
  }

  private void note(String message) {
    notes.note(Location.of(file.toString()), message);
  }

  private static String describe(RunResult result) {
    return CallersFolder.detect().show(result.run()) + result.test().titleSuffix();
  }

  private static String describe(Entry gone) {
    String title =
        gone.title().isEmpty() || gone.title().equals(gone.file()) ? "" : ": " + gone.title();
    return CallersFolder.detect().show(gone.file())
        + " on "
        + gone.run().implementation()
        + title
        + " (no longer there)";
  }
}
