package dev.falderal.update;

import dev.falderal.document.DocumentFile;
import dev.falderal.document.DocumentRewriter;
import dev.falderal.io.AtomicFile;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Expectation;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestRun;
import dev.falderal.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Rewrites failing expectations to what the implementations produced. */
public final class ExpectationUpdater {
  private final Consumer<String> changes;
  private final Consumer<Diagnostic> warnings;

  /** Each test of a saved document as it now reads, by where it was. */
  private final Map<Location, Test> moved = new HashMap<>();

  private final Set<Location> updated = new HashSet<>();
  private final Map<String, Document> saved = new HashMap<>();

  /**
   * Changes nothing yet.
   *
   * @param changes is given a line on each test that was changed
   * @param warnings is told of each failing test that was not, and of a change that tests little
   */
  public ExpectationUpdater(Consumer<String> changes, Consumer<Diagnostic> warnings) {
    this.changes = changes;
    this.warnings = warnings;
  }

  /** Saves the documents, and returns the transcript as it stands against them. */
  public SuiteResults update(List<DocumentFile> sources, SuiteResults suite) {
    Map<String, Map<Integer, Expectation>> proposals = propose(suite);
    for (DocumentFile source : sources) {
      Map<Integer, Expectation> wanted = proposals.remove(source.document().name());
      if (wanted != null) {
        rewrite(source, wanted);
      }
    }
    return new SuiteResults(
        suite.documents().stream().map(it -> saved.getOrDefault(it.name(), it)).toList(),
        suite.results().stream().map(this::afterwards).toList(),
        suite.ending(),
        suite.shard(),
        suite.fingerprint());
  }

  private Map<String, Map<Integer, Expectation>> propose(SuiteResults suite) {
    Map<String, Map<Integer, Expectation>> proposals = new HashMap<>();
    for (List<RunResult> results : suite.byTest()) {
      List<RunResult> made = results.stream().filter(ExpectationUpdater::wasRun).toList();
      if (made.stream().anyMatch(it -> it.verdict().isMismatch() && it.verdict().isFailure())) {
        Location location = results.get(0).test().location();
        UpdateProposal proposal = UpdateProposal.from(made);
        if (proposal.expectation() == null) {
          refuse(location, proposal.refusal());
        } else {
          proposals
              .computeIfAbsent(location.file(), file -> new TreeMap<>())
              .put(location.line(), proposal.expectation());
        }
      }
    }
    return proposals;
  }

  private static boolean wasRun(RunResult result) {
    return result.verdict() != Verdict.SKIPPED;
  }

  private void rewrite(DocumentFile source, Map<Integer, Expectation> wanted) {
    String name = source.document().name();
    DocumentRewriter rewriter = new DocumentRewriter(source, wanted);
    try {
      if (wanted.keySet().stream().anyMatch(rewriter::hasChanged)) {
        save(source, rewriter.result());
      }
    } catch (IOException e) {
      refuse(new Location(name, 0), IoErrors.of(e));
      return;
    }
    saved.put(name, rewriter.result().document());
    List<Test> before = source.document().tests();
    for (int i = 0; i < before.size(); i++) {
      Test old = before.get(i);
      Test now = rewriter.result().document().tests().get(i);
      moved.put(old.location(), now);
      if (rewriter.hasChanged(old.location().line())) {
        updated.add(old.location());
        changes.accept(ChangeSummary.describe(old.expectation(), now));
        if ("".equals(now.expectation().error()) && !now.expectation().hasBothStreams()) {
          warnings.accept(
              Diagnostic.warning(
                  now.location(),
                  "the error had no text, so any error meets this expectation; make the implementation say what is wrong"));
        }
      } else if (wanted.containsKey(old.location().line())) {
        refuse(now.location(), "the new text would not read back the same");
      }
    }
  }

  private static void save(DocumentFile old, DocumentFile now) throws IOException {
    Path file = Path.of(old.document().name());
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a file");
    }
    AtomicFile.write(
        file,
        out -> {
          now.writeTo(out);
          if (!old.hasBytes(Files.readAllBytes(file))) {
            throw new IOException("it changed while the tests ran; run them again");
          }
        });
  }

  private RunResult afterwards(RunResult result) {
    Location was = result.test().location();
    Test now = moved.getOrDefault(was, result.test());
    boolean changed = updated.contains(was);
    TestRun run =
        new TestRun(
            changed ? now : now.withId(result.test().id()),
            result.implementation(),
            result.run().gateClosed());
    return new RunResult(
        run,
        changed && wasRun(result) ? Verdict.PASS : result.verdict(),
        result.outcome(),
        result.duration());
  }

  private void refuse(Location location, String reason) {
    warnings.accept(Diagnostic.error(location, "not updated: " + reason));
  }
}
