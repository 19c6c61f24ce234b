package dev.falderal.live;

import static java.util.Objects.requireNonNull;

import dev.falderal.io.Daemons;
import dev.falderal.io.Json;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Tally;
import dev.falderal.model.Transcript;
import dev.falderal.store.ResultsFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells a receiver, from a thread of its own, which verdicts have changed since the last message
 * that it took. So a slow or absent receiver builds up no queue, and misses no lasting change.
 */
public final class Webhook implements Subscriber {
  private static final int FORMAT = 1;

  private final Receiver receiver;
  private final String path;
  private final Consumer<Diagnostic> warnings;
  private final AtomicReference<@Nullable Transcript> latest = new AtomicReference<>();
  private final ExecutorService courier =
      Executors.newSingleThreadExecutor(task -> Daemons.thread("falderal-notify", task));
  private Verdicts delivered = Verdicts.NONE;
  private boolean first = true;

  private Webhook(Receiver receiver, String path, Consumer<Diagnostic> warnings) {
    this.receiver = receiver;
    this.path = path;
    this.warnings = warnings;
  }

  /** The webhook for {@code URL} or {@code URL#/results/...}, if the text is one of those. */
  public static Optional<Webhook> of(String text, Consumer<Diagnostic> warnings) {
    String[] parts = text.split("#", 2);
    String path = parts.length == 2 ? parts[1] : ResultNode.ROOT;
    return Receiver.at(parts[0])
        .filter(it -> ResultNode.isPath(path))
        .map(it -> new Webhook(it, path, warnings));
  }

  @Override
  public void tested(Transcript transcript) {
    if (latest.getAndSet(transcript) == null) {
      courier.execute(() -> deliver(requireNonNull(latest.getAndSet(null))));
    }
  }

  private void deliver(Transcript transcript) {
    Optional<ResultNode> found = ResultNode.find(transcript, path);
    if (found.isEmpty() && first && transcript.isComplete()) {
      warn("has nothing to be told: no document or heading with tests has the path " + path);
    }
    first = false;
    ResultNode node = found.orElse(new ResultNode(List.of(), List.of()));
    Verdicts now = delivered.after(node.results(), transcript.isComplete());
    List<Verdicts.Change> changes = now.since(delivered);
    try {
      Optional<String> failure =
          changes.isEmpty() ? Optional.empty() : receiver.deliver(message(node, changes));
      failure.ifPresentOrElse(reason -> warn("was not notified: " + reason), () -> delivered = now);
    } catch (InterruptedException e) {
      // The warning is given by whoever stopped waiting.
    }
  }

  private String message(ResultNode node, List<Verdicts.Change> changes) {
    Tally tally = Tally.of(node.results());
    return Json.compact(
        Json.object(
            "format", FORMAT,
            "path", path,
            "verdict", tally.verdict().word(),
            "counts", ResultsFile.counts(tally),
            "changes", changes.stream().map(Webhook::describe)));
  }

  private static Object describe(Verdicts.Change change) {
    Map<String, @Nullable Object> fields = ResultsFile.identity(change.result().run());
    fields.put("old", change.before() == null ? null : change.before().word());
    fields.put("new", change.after() == null ? null : change.after().word());
    return fields;
  }

  /** Lets what is under way be delivered, until a time on {@link System#nanoTime}'s clock. */
  public void finishBy(long deadline) throws InterruptedException {
    courier.shutdown();
    if (!courier.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      courier.shutdownNow();
      warn("was not notified: it had not answered when it was time to exit");
    }
  }

  private void warn(String what) {
    warnings.accept(Diagnostic.warning(null, "the webhook at " + receiver + " " + what));
  }
}
