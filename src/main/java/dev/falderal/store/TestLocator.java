package dev.falderal.store;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileNames;
import dev.falderal.io.Recipe;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import dev.falderal.text.Lists;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says which of today's tests a stored file refers to. Threads may share one. */
public final class TestLocator {
  private final Map<String, Path> paths = new ConcurrentHashMap<>();
  private final Map<Path, List<TestInventory.Item>> items;
  private final Map<List<Object>, Integer> copies = new HashMap<>();
  private final Map<String, DocumentSet> unnamed = new ConcurrentHashMap<>();
  private final Map<String, Map<String, List<String>>> contents = new ConcurrentHashMap<>();
  private final Function<String, DocumentSet> parser;

  /** The parser reads a document that the command does not name, and runs none of its commands. */
  public TestLocator(TestInventory inventory, Function<String, DocumentSet> parser) {
    this.items = Lists.group(inventory.items(), it -> path(it.document()));
    this.parser = parser;
    for (TestInventory.Item item : inventory.items()) {
      item.digests()
          .forEach(it -> copies.merge(List.of(path(item.document()), it), 1, Integer::sum));
    }
  }

  /**
   * A record stays with its own document for as long as that has the test. Once the test has moved
   * to another, only its stored id can find it.
   */
  boolean refersTo(RecordedRun run, Test test) {
    TestId id = run.id();
    if (!id.digest().equals(test.id().digest())) {
      return false;
    }
    boolean hasStoredId = run.storedId().equals(test.storedId());
    Path moved = movedDocument(run, test);
    if (!requireNonNullElse(moved, path(id.document())).equals(path(test.id().document()))) {
      // Earlier releases named a test's own file in place of the document that declares it.
      boolean namesTheFile = id.document().equals(test.location().plainFile());
      return hasStoredId && moved == null && (namesTheFile || !mayStillHold(run));
    }
    boolean areNumbered =
        id.occurrence() != TestId.UNKNOWN && test.id().occurrence() != TestId.UNKNOWN;
    return areNumbered
        ? id.occurrence() == test.id().occurrence()
        : (hasStoredId || copies(test.id()) == 1);
  }

  /**
   * The one document of the same file name, if the run's own is gone or is a recipe that now goes
   * by another name.
   */
  private @Nullable Path movedDocument(RecordedRun run, Test test) {
    String own = run.id().document();
    boolean isRecipe =
        (own.startsWith("/") || Recipe.of(own) != null) && test.origin().isFromPragma();
    if (hasRead(run) || !(isRecipe || DocumentNames.isAbsent(own))) {
      return null;
    }
    List<Path> namesakes =
        Lists.filter(
            items.keySet(), it -> it.toString().endsWith("/" + FileNames.withoutFolder(own)));
    if (namesakes.size() > 1) {
      namesakes = Lists.filter(namesakes, it -> copies.containsKey(List.of(it, run.id().digest())));
    }
    return namesakes.size() == 1 ? namesakes.get(0) : null;
  }

  private boolean mayStillHold(RecordedRun run) {
    TestId id = run.id();
    if (hasRead(run)) {
      return copies(id) > 0;
    } else if (Recipe.of(id.document()) != null) {
      return !DocumentNames.isAbsent(id.document());
    }
    DocumentSet read =
        new File(id.document()).isFile()
            ? unnamed.computeIfAbsent(FileNames.asOperand(id.document()), parser)
            : DocumentSet.EMPTY;
    return read.tests().stream().anyMatch(it -> it.id().digest().equals(id.digest()))
        || read.documents().stream().anyMatch(it -> !it.sourcePragmas().isEmpty());
  }

  /** Whether the run's document was read in a way that would have found its test. */
  boolean hasRead(RecordedRun run) {
    return itemsOf(run).stream()
        .anyMatch(it -> !run.isScenario() || it.functionality().equals(run.functionality()));
  }

  List<TestInventory.Item> itemsOf(RecordedRun run) {
    return items.getOrDefault(path(run.id().document()), List.of());
  }

  boolean isInDocumentOf(RecordedRun run, Test test) {
    return path(run.id().document()).equals(path(test.id().document()));
  }

  boolean hasItems(String document) {
    return items.containsKey(path(document));
  }

  List<String> implementationsOf(Test test) {
    return items.getOrDefault(path(test.id().document()), List.of()).stream()
        .filter(it -> it.functionality().equals(test.functionality()))
        .flatMap(it -> it.implementations().stream())
        .toList();
  }

  /** The digest of the content of each copy of a test in its document. */
  List<String> contentsOf(TestId id) {
    return contents
        .computeIfAbsent(id.document(), this::contentsByDigest)
        .getOrDefault(id.digest(), List.of());
  }

  private Map<String, List<String>> contentsByDigest(String document) {
    Map<String, List<String>> byDigest = new HashMap<>();
    items
        .getOrDefault(path(document), List.of())
        .forEach(it -> byDigest.putAll(it.contentsByDigest()));
    return byDigest;
  }

  /** How many copies of a test its document has. */
  int copies(TestId id) {
    return copies.getOrDefault(List.of(path(id.document()), id.digest()), 0);
  }

  private Path path(String document) {
    return paths.computeIfAbsent(document, FileNames::resolved);
  }
}
