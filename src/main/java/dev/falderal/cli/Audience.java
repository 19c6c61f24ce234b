package dev.falderal.cli;

import dev.falderal.io.Reasons;
import dev.falderal.live.LiveServer;
import dev.falderal.live.News;
import dev.falderal.live.Subscriber;
import dev.falderal.live.Webhook;
import dev.falderal.model.Misuse;
import dev.falderal.model.Rejection;
import dev.falderal.model.Texts;
import dev.falderal.model.Transcript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** All who follow the rounds besides the reader of the report. */
final class Audience {
  private static final int LARGEST_PORT = 0xffff;
  private static final int SECONDS_FOR_LAST_DELIVERIES = 4;

  private final List<Subscriber> subscribers = new ArrayList<>();
  private final List<Webhook> webhooks = new ArrayList<>();
  private final boolean serves;

  Audience(Options options, Console console, Outputs outputs) throws Misuse {
    for (String url : options.webhooks) {
      // These warnings are kept from the round's, so that they cannot change its exit status.
      // The URL is not repeated in the error, as it may hold a secret.
      webhooks.add(
          Webhook.of(url, new Messages(console, options.quiet))
              .orElseThrow(
                  () ->
                      new Misuse(
                          "--notify takes an http or https URL, which may end in #/results/PATH")));
    }
    subscribers.addAll(webhooks);
    serves = options.serve != null;
    if (options.serve != null) {
      LiveServer server = serve(options.serve);
      subscribers.add(server);
      console.tell("falderal: serving at " + server.address() + " until Ctrl-C");
    }
    if (options.watch) {
      subscribers.add(new News(outputs::remark));
    }
  }

  private static LiveServer serve(String text) throws Misuse {
    int port = Values.number(text);
    if (port < 0 || port > LARGEST_PORT) {
      throw Values.wrong("--serve", "a port from 0 to " + LARGEST_PORT, text);
    }
    try {
      return new LiveServer(port);
    } catch (IOException e) {
      throw new Misuse(
          "cannot serve on port " + port + ": " + Reasons.of(e) + "; --serve 0 picks a free one");
    }
  }

  void tested(Transcript transcript) {
    for (Subscriber subscriber : subscribers) {
      subscriber.tested(transcript);
    }
  }

  void rejected(Rejection rejection) {
    for (Subscriber subscriber : subscribers) {
      subscriber.rejected(Texts.lines(String.valueOf(rejection.getMessage())));
    }
  }

  /** Stays for the sake of the page, which is for ever, or else briefly for the webhooks. */
  void linger() throws InterruptedException {
    if (serves) {
      Thread.currentThread().join();
    }
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_FOR_LAST_DELIVERIES);
    for (Webhook webhook : webhooks) {
      webhook.finishBy(deadline);
    }
  }
}
