package dev.falderal.live;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.DaemonThreads;
import dev.falderal.io.Json;
import dev.falderal.model.Diagnostics;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.VerdictCounts;
import dev.falderal.store.ResultJson;
import dev.falderal.store.ResultsFile;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Tells a webhook which verdicts have changed since the last message that it accepted. */
public final class WebhookNotifier implements RoundListener {
  private static final int FORMAT = 1;

  private final WebhookClient client;
  private final String path;
  private final Diagnostics warnings;
  private final AtomicReference<@Nullable SuiteResults> latest = new AtomicReference<>();
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(task -> DaemonThreads.thread("falderal-notify", task));
  private LatestVerdicts delivered = LatestVerdicts.NONE;
  private boolean first = true;

  /** Where messages go, and the path of the results that they are about. */
  public record Target(URI uri, String path) {
    /** Parses {@code URL} or {@code URL#/results/...}. */
    public static Optional<Target> parse(String text) {
      String[] parts = text.split("#", 2);
      String path = parts.length == 2 ? parts[1] : ResultTree.ROOT;
      return WebhookClient.parse(parts[0])
          .filter(it -> ResultTree.isPath(path))
          .map(it -> new Target(it, path));
    }
  }

  public WebhookNotifier(Target target, Diagnostics warnings) {
    this.client = new WebhookClient(target.uri());
    this.path = target.path();
    this.warnings = warnings;
  }

  @Override
  public void tested(SuiteResults suite) {
    if (latest.getAndSet(suite) == null) {
      sender.execute(() -> deliver(requireNonNull(latest.getAndSet(null))));
    }
  }

  private void deliver(SuiteResults suite) {
    Optional<ResultTree> found = ResultTree.find(suite, path);
    if (found.isEmpty() && first && suite.isComplete()) {
      warn("has nothing to be told: no document or heading with tests has the path " + path);
    }
    first = false;
    List<RunResult> results = found.map(it -> it.section().results()).orElse(List.of());
    LatestVerdicts now = delivered.after(results, suite.isComplete());
    List<LatestVerdicts.Change> changes = now.since(delivered);
    try {
      Optional<String> failure =
          changes.isEmpty() ? Optional.empty() : client.deliver(message(results, changes));
      failure.ifPresentOrElse(reason -> warn("was not notified: " + reason), () -> delivered = now);
    } catch (InterruptedException e) {
      // finishBy interrupted us, and gives the warning.
    }
  }

  private String message(List<RunResult> results, List<LatestVerdicts.Change> changes) {
    VerdictCounts counts = VerdictCounts.of(results);
    return Json.compact(
        Json.object(
            "format", FORMAT,
            "path", path,
            "verdict", counts.verdict().word(),
            "counts", ResultsFile.counts(counts),
            "changes", changes.stream().map(WebhookNotifier::describe)));
  }

  private static Object describe(LatestVerdicts.Change change) {
    Map<String, @Nullable Object> fields = ResultJson.identity(change.result().run());
    fields.put("old", change.before() == null ? null : change.before().word());
    fields.put("new", change.after() == null ? null : change.after().word());
    return fields;
  }

  /** Waits for pending messages, until a deadline on the clock of {@link System#nanoTime}. */
  public void finishBy(long deadline) throws InterruptedException {
    sender.shutdown();
    if (!sender.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      sender.shutdownNow();
      warn("was not notified: it had not answered when it was time to exit");
    }
  }

  private void warn(String what) {
    warnings.warn(null, "the webhook at " + client + " " + what);
  }
}
