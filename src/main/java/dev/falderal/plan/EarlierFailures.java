package dev.falderal.plan;

import dev.falderal.io.FileNames;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.EarlierFailure;
import dev.falderal.model.RunGroup;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.text.Texts;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Picks the runs for {@code --rerun-failed}. */
final class EarlierFailures {
  private final List<EarlierFailure> all;
  private final List<EarlierFailure> existing;

  /** A failure whose document was not read is kept, as long as that document still exists. */
  EarlierFailures(List<EarlierFailure> all, List<Document> documents) {
    Set<Path> read = new HashSet<>();
    Set<String> digests = new HashSet<>();
    for (Document document : documents) {
      read.add(FileNames.normalised(document.name()));
      document.tests().forEach(test -> digests.add(test.digest()));
    }
    this.all = all;
    this.existing =
        all.stream()
            .filter(
                it ->
                    digests.contains(Test.digestOf(it.key().id()))
                        || (!read.contains(FileNames.normalised(it.document()))
                            && new File(it.document()).exists()))
            .toList();
  }

  List<EarlierFailure> existing() {
    return existing;
  }

  /** A failure whose test has since been edited has another id, so it is reported, not dropped. */
  Predicate<RunGroup> pick(
      List<RunGroup> groups, boolean wholeTests, List<Diagnostic> diagnostics) {
    Set<TestRun.Key> keys = existing.stream().map(EarlierFailure::key).collect(Collectors.toSet());
    Set<String> tests = keys.stream().map(TestRun.Key::id).collect(Collectors.toSet());
    Predicate<RunGroup> picks =
        group ->
            wholeTests
                ? tests.contains(group.test().id())
                : group.has(run -> keys.contains(run.key()));
    long gone =
        all.stream()
            .filter(it -> !keys.contains(it.key()))
            .map(it -> it.key().id())
            .distinct()
            .count();
    if (all.isEmpty()) {
      diagnostics.add(Diagnostic.note(null, "nothing failed in those results, so nothing is run"));
    } else if (groups.stream().noneMatch(picks)) {
      diagnostics.add(
          Diagnostic.error(
              null,
              "none of the runs that failed is among these; give the same documents, or run them all"));
    } else if (gone > 0) {
      diagnostics.add(
          Diagnostic.warning(
              null,
              Texts.count(gone, "failed test")
                  + " cannot be rerun, having been edited or removed; run them all"));
    }
    return picks;
  }
}
