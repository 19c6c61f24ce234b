package dev.falderal.store;

import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.Document;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.Location;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.RoundScope;
import dev.falderal.model.RunResult;
import dev.falderal.model.Shard;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes results as JSON. {@code doc/json.md} describes the format. */
public final class ResultsFile {
  private static final int FORMAT = 1;

  private ResultsFile() {}

  public static void write(SuiteResults suite, Writer out) throws IOException {
    Stream<Object> documents =
        suite.documents().stream()
            .map(it -> Json.object("file", it.name(), "prose", it.prose().get()));
    Shard shard = suite.scope().shard();
    Map<String, @Nullable Object> fields =
        Json.object(
            "format", FORMAT,
            "ending", Texts.word(suite.ending()),
            "warned", suite.warned(),
            "problems", suite.problems(),
            "plan", suite.scope().fingerprint(),
            "shard", Json.object("index", shard.index(), "count", shard.count()),
            "summary", summary(suite),
            "results", suite.results().stream().map(ResultJson::toJson),
            "documents", documents,
            "inventory", InventoryJson.toJson(suite.scope().inventory()));
    if (suite.notRerun() != null) {
      fields.put("notRerun", suite.notRerun().runs().stream().map(InventoryJson::toJson));
      fields.put("earlierInventory", InventoryJson.toJson(suite.notRerun().inventory()));
    }
    Json.write(fields, out);
  }

  private static Object summary(SuiteResults suite) {
    VerdictCounts counts = suite.counts();
    Verdict verdict =
        suite.isComplete() || counts.failures() > 0 ? counts.verdict() : Verdict.ERROR;
    Map<String, @Nullable Object> summary = Json.object("verdict", verdict.word());
    summary.putAll(counts(counts));
    return summary;
  }

  /** The classic totals, and the count of each verdict. */
  public static Map<String, @Nullable Object> counts(VerdictCounts counts) {
    Map<String, @Nullable Object> fields =
        Json.object("runs", counts.runs(), "failures", counts.failures());
    for (Verdict verdict : Verdict.values()) {
      fields.put(verdict.word(), counts.count(verdict));
    }
    return fields;
  }

  static SuiteResults read(Path file) throws IOException {
    Json root;
    try (InputStream in = Files.newInputStream(file)) {
      root = Json.parse(in);
    }
    int format = root.get("format").integer();
    if (format != FORMAT) {
      throw new Json.MalformedException(
          "it is in format " + format + ", and this falderal reads format 1; use a newer one");
    }
    List<Document> documents = new ArrayList<>();
    for (Json document : root.get("documents").items()) {
      String prose = document.get("prose").text();
      documents.add(
          Document.of(Location.plain(document.get("file").text()), List.of(), () -> prose));
    }
    List<RunResult> results = root.get("results").items(ResultJson::fromJson);
    Json numbers = root.get("shard");
    Shard shard = new Shard(numbers.get("index").integer(), numbers.get("count").integer());
    SuiteResults.Ending ending = root.get("ending").oneOf(SuiteResults.Ending.values());
    String fingerprint = root.get("plan").text();
    boolean warned = root.get("warned").bool();
    var scope = new RoundScope(InventoryJson.inventory(root.get("inventory")), shard, fingerprint);
    EarlierFailures notRerun = root.get("notRerun").isNull() ? null : notRerun(root, shard);
    var suite =
        new SuiteResults(documents, results, List.of(), ending, scope, warned, List.of(), notRerun);
    Json summary = root.get("summary");
    if (summary.get("runs").integer() != suite.counts().runs()
        || summary.get("failures").integer() != suite.counts().failures()
        || !shard.isValid()) {
      throw new Json.MalformedException("its summary does not fit its results");
    }
    return suite;
  }

  private static EarlierFailures notRerun(Json root, Shard shard) throws Json.MalformedException {
    List<RecordedRun> runs = root.get("notRerun").items(InventoryJson::run);
    return new EarlierFailures(runs, InventoryJson.inventory(root.get("earlierInventory")), shard);
  }

  /** The runs that failed in a file of results, or before it and have not passed since. */
  public static EarlierFailures failures(Path file, Diagnostics notes)
      throws InvalidSuiteException {
    Location location = Location.of(file.toString());
    try {
      SuiteResults suite = read(file);
      // A rerun that stops early hands on all that it did not reach.
      boolean lacksRuns = !suite.isComplete() && suite.notRerun() == null;
      if (lacksRuns && suite.results().isEmpty()) {
        throw new InvalidSuiteException(
            location, "no test was run by the job that wrote it; run them all");
      } else if (lacksRuns) {
        notes.note(
            location,
            "the job that wrote it stopped early, and the tests that it never reached are not rerun");
      }
      return suite.failures();
    } catch (IOException e) {
      throw new InvalidSuiteException(location, "cannot read results from it: " + IoErrors.of(e));
    }
  }
}
