package dev.falderal.cli;

import dev.falderal.io.IoErrors;
import dev.falderal.live.LiveServer;
import dev.falderal.live.RoundListener;
import dev.falderal.live.VerdictChanges;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.SuiteResults;
import dev.falderal.report.ReportFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Passes each finished round to the live page, the webhooks and the watch summary. */
final class RoundListeners {

  private static final int SECONDS_FOR_LAST_DELIVERIES = 4;

  private final List<RoundListener> listeners = new ArrayList<>();
  private final List<WebhookNotifier> webhooks = new ArrayList<>();
  private final boolean serves;

  RoundListeners(
      CommandSettings command, DiagnosticPrinter warnings, Console console, ReportWriter reports)
      throws UsageException {
    CommandSettings.Live settings = command.live();
    for (WebhookNotifier.Target target : settings.webhooks()) {
      webhooks.add(new WebhookNotifier(target, warnings));
    }
    listeners.addAll(webhooks);
    serves = settings.port() != null;
    if (settings.port() != null) {
      LiveServer server = serve(settings.port());
      listeners.add(server);
      console.printError("falderal: serving at " + server.address() + " until Ctrl-C");
    }
    // In a project, the pretty report has these lists itself.
    boolean areInReport =
        command.engine().memory() != null && command.reports().format() == ReportFormat.PRETTY;
    if (settings.watch() && !areInReport) {
      listeners.add(new VerdictChanges(reports::remark));
    }
  }

  private static LiveServer serve(int port) throws UsageException {
    try {
      return new LiveServer(port);
    } catch (IOException e) {
      throw new UsageException(
          "cannot serve on port " + port + ": " + IoErrors.of(e) + "; --serve 0 picks a free one");
    }
  }

  void tested(SuiteResults suite) {
    for (RoundListener listener : listeners) {
      listener.tested(suite);
    }
  }

  void rejected(InvalidSuiteException invalid) {
    for (RoundListener listener : listeners) {
      listener.rejected(invalid.problems());
    }
  }

  /** Waits until Ctrl-C if the page is being served, or else briefly for the webhooks. */
  void waitBeforeExit() throws InterruptedException {
    if (serves) {
      Thread.currentThread().join();
    }
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_FOR_LAST_DELIVERIES);
    for (WebhookNotifier webhook : webhooks) {
      webhook.finishBy(deadline);
    }
  }
}
