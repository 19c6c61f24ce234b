package dev.falderal.store;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Document;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.Implementation;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RoundScope;
import dev.falderal.model.RunResult;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.SuiteResults.Ending;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import dev.falderal.model.TestOrigin;
import dev.falderal.text.Lists;
import dev.falderal.text.NameList;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Merges the stored results of several jobs into the results that one job would have given. */
public final class ResultsMerger {
  private record Part(String file, SuiteResults suite) {
    Shard shard() {
      return suite.scope().shard();
    }

    List<String> documentNames() {
      return Lists.map(suite.documents(), Document::name);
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

  private final Map<TestId, Set<String>> comparedInEveryJob = new HashMap<>();

  private ResultsMerger() {}

  /** The order of the files does not matter. Incomplete results are rejected. */
  public static SuiteResults of(List<String> files, Diagnostics warnings)
      throws InvalidSuiteException {
    ResultsMerger merge = new ResultsMerger();
    List<Part> parts = merge.read(files);
    InvalidSuiteException.check(merge.problems);
    parts.sort(
        Comparator.comparingInt((Part part) -> -part.documentNames().size())
            .thenComparing(part -> part.documentNames().toString())
            .thenComparing(Part::file));
    merge.checkShards(parts);
    InvalidSuiteException.check(merge.problems);

    for (Part part : parts) {
      merge.add(part);
      if (part.suite().warned()) {
        warnings.warn(Location.of(part.file()), "the job that wrote it gave warnings; see its log");
      }
    }

    List<RunResult> ordered = merge.inPlanOrder();
    // Results from earlier releases have no inventory to name their implementations.
    Set<String> ran = Lists.distinct(ordered, it -> it.implementation().name());
    for (Part part : parts) {
      merge.checkNameLists(part, ran);
    }

    TestInventory inventory = new TestInventory(List.copyOf(merge.inventory.values()));
    String fingerprint = Fingerprint.ofRuns(Lists.map(ordered, RunResult::run));
    RoundScope scope = new RoundScope(inventory, Shard.WHOLE, fingerprint);
    List<Document> documents = List.copyOf(merge.documents.values());
    return new SuiteResults(
        documents,
        ordered,
        List.of(),
        Ending.COMPLETE,
        scope,
        false,
        List.of(),
        notRerun(parts, ordered));
  }

  private static @Nullable EarlierFailures notRerun(List<Part> parts, List<RunResult> results) {
    return parts.stream()
        .map(it -> it.suite().notRerun())
        .filter(Objects::nonNull)
        .reduce(EarlierFailures::and)
        .map(it -> it.notSettledBy(results))
        .orElse(null);
  }

  private List<Part> read(List<String> files) {
    List<Part> parts = new ArrayList<>();
    for (String file : files) {
      try {
        SuiteResults suite = ResultsFile.read(Path.of(file));
        parts.add(new Part(file, suite));
        if (!suite.isComplete()) {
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
        Lists.group(parts, it -> List.of(it.suite().scope().fingerprint(), it.shard().count()));
    for (List<Part> siblings : plans.values()) {
      Set<Shard> present = Lists.distinct(siblings, Part::shard);
      int count = siblings.get(0).shard().count();
      List<String> missing =
          IntStream.rangeClosed(1, count)
              .mapToObj(index -> new Shard(index, count))
              .filter(shard -> !present.contains(shard))
              .limit(100)
              .map(Shard::toString)
              .toList();
      if (!missing.isEmpty()) {
        String advice =
            plans.size() > 1
                ? "; the shards of a round must have the same documents, commands and options"
                : "";
        addError(
            siblings.get(0).file(),
            "its round is missing shard " + String.join(", ", missing) + advice);
      }
    }
  }

  private void add(Part part) throws InvalidSuiteException {
    for (TestInventory.Item item : part.suite().scope().inventory().items()) {
      TestInventory.Item merged = inventory.getOrDefault(item.key(), item).mergedWith(item);
      if (merged == null) {
        throw otherVersion(part, item.document() + " or its test files");
      }
      inventory.put(item.key(), merged);
    }
    for (Document document : part.suite().documents()) {
      Document earlier = documents.putIfAbsent(document.name(), document);
      if (earlier != null && !earlier.prose().get().equals(document.prose().get())) {
        throw otherVersion(part, document.name());
      }
    }
    for (RunResult result : part.suite().results()) {
      add(part, result);
    }
    for (List<RunResult> group : part.suite().byTest()) {
      Test test = group.get(0).test();
      List<RunResult> made = Lists.filter(group, it -> !it.run().isSkipped());
      List<String> names = Lists.map(made, it -> it.implementation().name());
      if (test.needsAgreement() && !names.isEmpty()) {
        Set<String> shared =
            comparedInEveryJob.computeIfAbsent(test.id(), id -> new HashSet<>(names));
        shared.retainAll(names);
        if (shared.isEmpty()) {
          throw new InvalidSuiteException(
              test.location(),
              "the jobs compared different implementations; give them all the same --reference");
        }
      }
    }
  }

  private void add(Part part, RunResult result) throws InvalidSuiteException {
    // Results from earlier releases have no inventory, so their tests are compared too.
    Test test = result.test();
    Test first = tests.computeIfAbsent(test.origin().declaration(), place -> test);
    if (!documents.containsKey(test.path().get(0))
        || !first.id().digest().equals(test.id().digest())
        || !first.body().equals(test.body())) {
      throw otherVersion(part, test.location().file());
    }
    String name = result.implementation().name();
    List<Object> key = List.of(test.origin().declaration(), test.id(), name);
    RunResult earlier = results.getOrDefault(key, result);
    if (!earlier.implementation().invocation().equals(result.implementation().invocation())) {
      throw new InvalidSuiteException(
          Location.of(part.file()),
          "another job has a different implementation named \"%s\"; name each with `-> Implementation \"NAME\"`"
              .formatted(name));
    }
    results.put(key, WORSE.compare(result, earlier) > 0 ? result : earlier);
  }

  /**
   * A job that defines only {@code vm} reads {@code on "vm/jit"} as two names, one of them its own.
   */
  private void checkNameLists(Part part, Set<String> ran) throws InvalidSuiteException {
    for (TestInventory.Item item : part.suite().scope().inventory().items()) {
      List<String> all =
          Lists.concat(ran, requireNonNull(inventory.get(item.key())).implementations());
      for (String text : item.versions().get().nameLists()) {
        Set<String> misread = NameList.split(text, item.implementations());
        misread.retainAll(item.implementations());
        misread.removeAll(NameList.split(text, all));
        if (!misread.isEmpty()) {
          throw new InvalidSuiteException(
              Location.of(part.file()),
              "its job took `on \"%s\"` to include %s, by splitting a name that another job defines; define both in every job, and pick one with --implementation"
                  .formatted(text, String.join(", ", misread)));
        }
      }
    }
  }

  private List<RunResult> inPlanOrder() {
    Map<String, Integer> places = new HashMap<>();
    inventory.values().forEach(it -> places.putIfAbsent(it.document(), places.size()));
    documents.keySet().forEach(name -> places.putIfAbsent(name, places.size()));
    ToIntFunction<Test> placeOfDocument =
        it -> places.getOrDefault(it.id().document(), places.getOrDefault(it.path().get(0), 0));
    Comparator<Test> byPlace =
        Comparator.comparingInt(placeOfDocument)
            .thenComparing(it -> it.origin().kind() == TestOrigin.Kind.EXAMPLE)
            .thenComparingInt(it -> it.declaredAt().line())
            .thenComparingInt(it -> it.origin().declaration().index())
            .thenComparingInt(it -> it.id().occurrence());
    Comparator<Implementation> byRank =
        Comparator.comparingInt(Implementation::rank).thenComparing(Implementation::name);
    Comparator<RunResult> order =
        Comparator.comparing(RunResult::test, byPlace)
            .thenComparing(RunResult::implementation, byRank);
    return results.values().stream().sorted(order).toList();
  }

  private static InvalidSuiteException otherVersion(Part part, String file) {
    return new InvalidSuiteException(
        Location.of(part.file()),
        "it is from another version of %s than the other results; run every job on the same documents"
            .formatted(file));
  }

  private void addError(String file, String message) {
    problems.add(Diagnostic.error(Location.of(file), message));
  }
}
