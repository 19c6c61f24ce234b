package dev.falderal.cli;

import dev.falderal.io.IoErrors;
import dev.falderal.live.LiveServer;
import dev.falderal.live.RoundListener;
import dev.falderal.live.VerdictChanges;
import dev.falderal.live.WebhookNotifier;
import dev.falderal.model.InvalidSuiteException;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** All who follow the rounds besides the reader of the report. */
final class RoundListeners {
  private static final int MAX_PORT = 0xffff;
  private static final int SECONDS_FOR_LAST_DELIVERIES = 4;

  private final List<RoundListener> listeners = new ArrayList<>();
  private final List<WebhookNotifier> webhooks = new ArrayList<>();
  private final boolean serves;

  RoundListeners(Options options, Console console, ReportWriter outputs) throws UsageException {
    for (String url : options.webhooks) {
      // These warnings are kept from the round's, so that they cannot change its exit status.
      // The URL is not repeated in the error, as it may hold a secret.
      webhooks.add(
          WebhookNotifier.of(url, new DiagnosticPrinter(console, options.quiet))
              .orElseThrow(
                  () ->
                      new UsageException(
                          "--notify takes an http or https URL, which may end in #/results/PATH")));
    }
    listeners.addAll(webhooks);
    serves = options.serve != null;
    if (options.serve != null) {
      LiveServer server = serve(options.serve);
      listeners.add(server);
      console.printError("falderal: serving at " + server.address() + " until Ctrl-C");
    }
    if (options.watch) {
      listeners.add(new VerdictChanges(outputs::remark));
    }
  }

  private static LiveServer serve(String text) throws UsageException {
    int port = SettingsParser.number(text);
    if (port < 0 || port > MAX_PORT) {
      throw SettingsParser.wrong("--serve", "a port from 0 to " + MAX_PORT, text);
    }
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
      listener.rejected(Texts.lines(String.valueOf(invalid.getMessage())));
    }
  }

  /** Stays for the sake of the page, which is for ever, or else briefly for the webhooks. */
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
