package dev.falderal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.Json;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.VerdictCounts;
import dev.falderal.report.ResultSection;
import dev.falderal.store.ResultJson;
import dev.falderal.store.ResultsFile;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of the tree of results, with its URL path and its JSON. */
record ResultTree(ResultSection section) {
  static final String ROOT = "/results";

  static boolean isPath(String path) {
    return path.equals(ROOT) || path.startsWith(ROOT + "/");
  }

  /** The node at a URL path. The path needs percent-encoding only where it is ambiguous. */
  static Optional<ResultTree> find(SuiteResults suite, String path) {
    if (!isPath(path)) {
      return Optional.empty();
    }
    ResultTree root = new ResultTree(new ResultSection(List.of(), suite.results()));
    String wanted = decode(path);
    List<ResultTree> found = root.towards(wanted + "/").toList();
    List<String> spellings = List.of(wanted, wanted.replaceFirst("/$", ""));
    return Stream.concat(
            found.stream()
                .filter(it -> it.path().equalsIgnoreCase(path) && it.plainPath().equals(wanted)),
            found.stream().filter(it -> spellings.contains(it.plainPath())))
        .findFirst();
  }

  /** This node and those below it that are on the way to a decoded path. */
  private Stream<ResultTree> towards(String wanted) {
    return wanted.startsWith(plainPath() + "/")
        ? Stream.concat(Stream.of(this), children().flatMap(child -> child.towards(wanted)))
        : Stream.empty();
  }

  private static String decode(String path) {
    return URLDecoder.decode(
        path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  String path() {
    return join(name -> URLEncoder.encode(name, UTF_8).replace("+", "%20"));
  }

  private String plainPath() {
    return join(name -> name);
  }

  private String join(UnaryOperator<String> spelling) {
    return ROOT
        + section.path().stream()
            .map(name -> "/" + spelling.apply(name))
            .collect(Collectors.joining());
  }

  private Stream<ResultTree> children() {
    return section.children().stream().map(ResultTree::new);
  }

  /** Its name, path, rolled-up verdict and counts. */
  Map<String, @Nullable Object> outline() {
    VerdictCounts counts = VerdictCounts.of(section.results());
    return Json.object(
        "name", section.name(),
        "path", path(),
        "verdict", counts.verdict().word(),
        "counts", ResultsFile.counts(counts));
  }

  /** Its outline, those of its children, and the results of the tests that are directly in it. */
  Map<String, @Nullable Object> inFull() {
    Map<String, @Nullable Object> fields = outline();
    fields.put("children", children().map(ResultTree::outline));
    fields.put("results", section.ownResults().stream().map(ResultJson::outline));
    return fields;
  }
}
