package dev.falderal.store;

import dev.falderal.io.Reasons;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Fingerprint;
import dev.falderal.model.Location;
import dev.falderal.model.Rejection;
import dev.falderal.model.Result;
import dev.falderal.model.Shard;
import dev.falderal.model.Test;
import dev.falderal.model.Transcript;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the stored results of several jobs into the transcript that one job would have made. */
public final class Merge {
  private record Part(String file, Transcript transcript) {
    List<String> documentNames() {
      return transcript.documents().stream().map(Document::name).toList();
    }
  }

  private final List<Diagnostic> problems = new ArrayList<>();
  private final Map<String, Document> documents = new LinkedHashMap<>();
  private final Map<Location, Test> tests = new HashMap<>();
  private final Map<List<Object>, Result> results = new HashMap<>();

  private Merge() {}

  /** The whole, whatever the order of the files. Anything less than the whole is rejected. */
  public static Transcript of(List<String> files, Consumer<Diagnostic> warnings) throws Rejection {
    Merge merge = new Merge();
    List<Part> parts = merge.read(files);
    Rejection.check(merge.problems);
    parts.sort(
        Comparator.comparingInt((Part part) -> -part.documentNames().size())
            .thenComparing(part -> part.documentNames().toString())
            .thenComparing(Part::file));
    merge.checkShards(parts);
    parts.forEach(merge::add);
    Rejection.check(merge.problems);
    for (Part part : parts) {
      if (part.transcript().warned()) {
        warnings.accept(
            Diagnostic.warning(
                new Location(part.file(), 0), "the job that wrote it gave warnings; see its log"));
      }
    }
    Fingerprint fingerprint = Fingerprint.EMPTY;
    List<Result> ordered = merge.inPlanOrder();
    for (Result result : ordered) {
      fingerprint = fingerprint.and(result.run());
    }
    return new Transcript(
        List.copyOf(merge.documents.values()),
        ordered,
        Transcript.Ending.COMPLETE,
        Shard.WHOLE,
        fingerprint.toString());
  }

  private List<Part> read(List<String> files) {
    List<Part> parts = new ArrayList<>();
    for (String file : files) {
      try {
        Transcript transcript = ResultsFile.read(Path.of(file));
        parts.add(new Part(file, transcript));
        if (transcript.ending() != Transcript.Ending.COMPLETE) {
          String why =
              switch (transcript.ending()) {
                case INTERRUPTED -> "was interrupted";
                case REJECTED -> "stopped at an error before its first test";
                default -> "stopped at its first failure";
              };
          complain(
              file,
              "the job that wrote it " + why + ", so results are missing; run it again to its end");
        }
      } catch (IOException | InvalidPathException e) {
        complain(file, "cannot read results from it: " + Reasons.of(e));
      }
    }
    return parts;
  }

  private void checkShards(List<Part> parts) {
    Map<List<Object>, List<Part>> plans =
        parts.stream()
            .collect(
                Collectors.groupingBy(
                    part ->
                        List.<Object>of(
                            part.transcript().fingerprint(), part.transcript().shard().count()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Part> siblings : plans.values()) {
      Set<Shard> present =
          siblings.stream().map(part -> part.transcript().shard()).collect(Collectors.toSet());
      int count = siblings.get(0).transcript().shard().count();
      List<String> missing =
          IntStream.rangeClosed(1, count)
              .mapToObj(index -> new Shard(index, count))
              .filter(shard -> !present.contains(shard))
              .limit(100)
              .map(Shard::toString)
              .toList();
      if (!missing.isEmpty()) {
        complain(
            siblings.get(0).file(),
            "its run is missing shard "
                + String.join(", ", missing)
                + (plans.size() > 1
                    ? "; the shards of a run must have the same documents, commands and options"
                    : ""));
      }
    }
  }

  private void add(Part part) {
    for (Document document : part.transcript().documents()) {
      Document earlier = documents.putIfAbsent(document.name(), document);
      if (earlier != null && !earlier.prose().get().equals(document.prose().get())) {
        complainOfVersion(part, document.name());
        return;
      }
    }
    for (Result result : part.transcript().results()) {
      Test test = result.test();
      if (!documents.containsKey(test.location().file())
          || !tests
              .computeIfAbsent(test.location(), location -> test)
              .digest()
              .equals(test.digest())) {
        complainOfVersion(part, test.location().file());
        return;
      }
      String name = result.implementation().name();
      List<Object> key = List.of(test.location(), test.id(), name);
      Result earlier = results.getOrDefault(key, result);
      if (!earlier.implementation().means().equals(result.implementation().means())) {
        complain(
            part.file(),
            "another job has a different implementation named \""
                + name
                + "\"; name each with `-> Implementation \"NAME\"`");
        return;
      }
      // Where two jobs made the same run, a failure on either machine is a failure.
      results.put(key, result.verdict().compareTo(earlier.verdict()) > 0 ? result : earlier);
    }
  }

  private List<Result> inPlanOrder() {
    Map<String, Integer> places = new HashMap<>();
    documents.keySet().forEach(name -> places.put(name, places.size()));
    return results.values().stream()
        .sorted(
            Comparator.comparingInt(
                    (Result it) -> places.getOrDefault(it.test().location().file(), 0))
                .thenComparingInt(it -> it.test().location().line())
                .thenComparing(it -> it.test().id())
                .thenComparingInt(it -> it.implementation().rank())
                .thenComparing(it -> it.implementation().name()))
        .toList();
  }

  private void complainOfVersion(Part part, String document) {
    complain(
        part.file(),
        "it is from another version of "
            + document
            + " than the other results; run every job on the same documents");
  }

  private void complain(String file, String message) {
    problems.add(Diagnostic.error(new Location(file, 0), message));
  }
}
