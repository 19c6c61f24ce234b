package dev.falderal.report;

import dev.falderal.model.RunResult;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The results under one document, heading or folder. The path of the whole suite is empty. */
public record ResultSection(List<String> path, List<RunResult> results) {
  public String name() {
    return path.isEmpty() ? "results" : path.get(path.size() - 1);
  }

  /** The results that are in none of the subsections. */
  public List<RunResult> ownResults() {
    return Lists.filter(results, it -> it.test().path().size() == path.size());
  }

  public List<ResultSection> children() {
    List<RunResult> deeper = Lists.filter(results, it -> it.test().path().size() > path.size());
    List<ResultSection> children = new ArrayList<>();
    Lists.group(deeper, it -> it.test().path().subList(0, path.size() + 1))
        .forEach((below, inside) -> children.add(new ResultSection(below, inside)));
    return children;
  }

  /** This section and all those below it, in order. */
  Stream<ResultSection> withDescendants() {
    return Stream.concat(
        Stream.of(this), children().stream().flatMap(ResultSection::withDescendants));
  }
}
