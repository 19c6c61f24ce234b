package dev.falderal.store;

import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestOrigin;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Merges the stored results of several jobs into the results that one job would have given. */
public final class ResultsMerger {
  private record Part(String file, SuiteResults suite) {
    List<String> documentNames() {
      return suite.documents().stream().map(Document::name).toList();
    }
  }

  /** A run that fails on one machine has failed, even if it is known to and passes on another. */
  private static final Comparator<RunResult> WORSE =
      Comparator.comparing(RunResult::isMismatch).thenComparing(RunResult::verdict);

  private final List<Diagnostic> problems = new ArrayList<>();
  private final Map<String, Document> documents = new LinkedHashMap<>();
  private final Map<TestOrigin.Declaration, Test> tests = new HashMap<>();
  private final Map<List<Object>, RunResult> results = new HashMap<>();

  private final Map<List<String>, TestInventory.Item> inventory = new LinkedHashMap<>();

  private ResultsMerger() {}

  /** The order of the files does not matter. Incomplete results are rejected. */
  public static SuiteResults of(List<String> files, Consumer<Diagnostic> warnings)
      throws InvalidSuiteException {
    ResultsMerger merge = new ResultsMerger();
    List<Part> parts = merge.read(files);
    InvalidSuiteException.check(merge.problems);
    parts.sort(
        Comparator.comparingInt((Part part) -> -part.documentNames().size())
            .thenComparing(part -> part.documentNames().toString())
            .thenComparing(Part::file));
    merge.checkShards(parts);
    parts.forEach(merge::add);
    InvalidSuiteException.check(merge.problems);
    for (Part part : parts) {
      if (part.suite().warned()) {
        warnings.accept(
            Diagnostic.warning(
                new Location(part.file(), 0), "the job that wrote it gave warnings; see its log"));
      }
    }

    List<RunResult> ordered = merge.inPlanOrder();

    return new SuiteResults(
        List.copyOf(merge.documents.values()),
        ordered,
        SuiteResults.Ending.COMPLETE,
        Shard.WHOLE,
        Fingerprint.ofRuns(ordered.stream().map(RunResult::run).toList()),
        false,
        List.of(),
        new TestInventory(List.copyOf(merge.inventory.values())),
        notRerun(parts, ordered));
  }

  private static @Nullable EarlierFailures notRerun(List<Part> parts, List<RunResult> results) {
    return parts.stream()
        .map(it -> it.suite().notRerun())
        .filter(Objects::nonNull)
        .reduce(
            (one, other) ->
                new EarlierFailures(
                    Lists.concat(one.runs(), other.runs()),
                    one.inventory().over(other.inventory())))
        .map(it -> it.notSettledBy(results))
        .orElse(null);
  }

  private List<Part> read(List<String> files) {
    List<Part> parts = new ArrayList<>();
    for (String file : files) {
      try {
        SuiteResults suite = ResultsFile.read(Path.of(file));
        parts.add(new Part(file, suite));
        if (suite.ending() != SuiteResults.Ending.COMPLETE) {
          String why =
              switch (suite.ending()) {
                case INTERRUPTED -> "was interrupted";
                case REJECTED -> "stopped at an error before its first test";
                default -> "stopped at its first failure";
              };
          addError(
              file,
              "the job that wrote it " + why + ", so results are missing; run it again to its end");
        }
      } catch (IOException | InvalidPathException e) {
        addError(file, "cannot read results from it: " + IoErrors.of(e));
      }
    }
    return parts;
  }

  private void checkShards(List<Part> parts) {
    Map<List<Object>, List<Part>> plans =
        Lists.group(parts, it -> List.of(it.suite().fingerprint(), it.suite().shard().count()));
    for (List<Part> siblings : plans.values()) {
      Set<Shard> present =
          siblings.stream().map(part -> part.suite().shard()).collect(Collectors.toSet());
      int count = siblings.get(0).suite().shard().count();
      List<String> missing =
          IntStream.rangeClosed(1, count)
              .mapToObj(index -> new Shard(index, count))
              .filter(shard -> !present.contains(shard))
              .limit(100)
              .map(Shard::toString)
              .toList();
      if (!missing.isEmpty()) {
        addError(
            siblings.get(0).file(),
            "its round is missing shard "
                + String.join(", ", missing)
                + (plans.size() > 1
                    ? "; the shards of a round must have the same documents, commands and options"
                    : ""));
      }
    }
  }

  private void add(Part part) {
    if (!addInventory(part)) {
      return;
    }
    for (Document document : part.suite().documents()) {
      Document earlier = documents.putIfAbsent(document.name(), document);
      if (earlier != null && !earlier.prose().get().equals(document.prose().get())) {
        addVersionError(part, document.name());
        return;
      }
    }
    for (RunResult result : part.suite().results()) {
      Test test = result.test();
      if (!documents.containsKey(test.origin().pagePlace().start().file())
          || !isSameVersion(
              tests.computeIfAbsent(test.origin().declaration(), place -> test), test)) {
        addVersionError(part, test.location().file());
        return;
      }
      String name = result.implementation().name();
      List<Object> key = List.of(test.origin().declaration(), test.id(), name);
      RunResult earlier = results.getOrDefault(key, result);
      if (!earlier.implementation().invocation().equals(result.implementation().invocation())) {
        addError(
            part.file(),
            "another job has a different implementation named \""
                + name
                + "\"; name each with `-> Implementation \"NAME\"`");
        return;
      }
      results.put(key, WORSE.compare(result, earlier) > 0 ? result : earlier);
    }
  }

  /** Results from earlier releases have no inventory, so their tests are compared too. */
  private static boolean isSameVersion(Test one, Test other) {
    return one.id().digest().equals(other.id().digest()) && one.body().equals(other.body());
  }

  /** Jobs must have had the same tests, even those that they did not run. */
  private boolean addInventory(Part part) {
    for (TestInventory.Item item : part.suite().inventory().items()) {
      List<String> key = List.of(item.document(), item.functionality());
      TestInventory.Item earlier = inventory.getOrDefault(key, item);
      Map<String, String> versions = new LinkedHashMap<>(item.versions().get());
      versions.putAll(earlier.versions().get());
      if (!earlier.digests().equals(item.digests())
          || !versions.entrySet().containsAll(item.versions().get().entrySet())) {
        addVersionError(part, item.document() + " or its test files");
        return false;
      }
      List<String> names =
          Lists.concat(earlier.implementations(), item.implementations()).stream()
              .distinct()
              .toList();
      inventory.put(
          key,
          new TestInventory.Item(
              item.document(), item.functionality(), item.digests(), names, () -> versions));
    }
    return true;
  }

  private List<RunResult> inPlanOrder() {
    Map<String, Integer> places = new HashMap<>();
    inventory.values().forEach(it -> places.putIfAbsent(it.document(), places.size()));
    documents.keySet().forEach(name -> places.putIfAbsent(name, places.size()));
    return results.values().stream()
        .sorted(
            Comparator.comparingInt(
                    (RunResult it) ->
                        places.getOrDefault(
                            it.test().id().document(), places.get(it.test().path().get(0))))
                .thenComparing(it -> it.test().origin().kind() == TestOrigin.Kind.EXAMPLE)
                .thenComparingInt(it -> it.test().declaredAt().line())
                .thenComparingInt(it -> it.test().origin().declaration().index())
                .thenComparing(it -> it.test().id().occurrence())
                .thenComparingInt(it -> it.implementation().rank())
                .thenComparing(it -> it.implementation().name()))
        .toList();
  }

  private void addVersionError(Part part, String document) {
    addError(
        part.file(),
        "it is from another version of "
            + document
            + " than the other results; run every job on the same documents");
  }

  private void addError(String file, String message) {
    problems.add(Diagnostic.error(new Location(file, 0), message));
  }
}
