package dev.falderal.store;

import dev.falderal.io.IoErrors;
import dev.falderal.model.BaseFolder;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.store.KnownFailuresFile.Entry;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;

/** The runs that are expected to fail. */
public final class KnownFailures {
  final KnownFailuresFile file;
  private final TestLocator locator;
  private final Map<String, List<Entry>> byDigest;

  KnownFailures(KnownFailuresFile file, TestLocator locator) {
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
          settings.mode() == KnownFailuresSettings.Mode.UPDATE && Files.notExists(settings.file())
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

  List<Entry> entriesOf(TestRun run) {
    String name = flat(run.implementation().name());
    return Lists.filter(entriesOf(run.test()), it -> it.run().implementation().equals(name));
  }

  List<Entry> entriesOf(Test test) {
    List<Entry> copies = byDigest.getOrDefault(test.id().digest(), List.of());
    return Lists.filter(copies, it -> locator.refersTo(it.run(), test));
  }

  /** Whether the entry's own document was read, and no longer has its test. */
  boolean isLost(Entry entry) {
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

  static String flat(String text) {
    return Texts.visible(text).replace('\n', ' ');
  }
}
