package dev.falderal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Posts JSON to a webhook. Only the scheme, host and port of its URL are ever printed. */
final class WebhookClient {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);
  private static final List<Duration> PAUSES =
      List.of(Duration.ofMillis(200), Duration.ofMillis(800));

  private final URI uri;

  /** Created on first use, by the sending thread, because that is slow. */
  private @Nullable HttpClient client;

  private record Failure(String reason, boolean isWorthRetrying) {}

  WebhookClient(URI uri) {
    this.uri = uri;
  }

  static Optional<URI> parse(String url) {
    try {
      URI uri = new URI(url);
      return url.matches("(?is)https?://.*") && uri.getHost() != null && uri.getPort() <= 0xffff
          ? Optional.of(uri)
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Posts a message, with a few retries, and returns the reason if it was not accepted. */
  Optional<String> deliver(String json) throws InterruptedException {
    Failure failure = post(json);
    for (Duration pause : PAUSES) {
      if (failure != null && failure.isWorthRetrying()) {
        Thread.sleep(pause.toMillis());
        failure = post(json);
      }
    }
    return Optional.ofNullable(failure).map(Failure::reason);
  }

  /** The reasons are our own words, because an exception's message may quote the URL. */
  private @Nullable Failure post(String json) throws InterruptedException {
    Optional<URI> proxy;
    try {
      proxy = HttpProxySettings.forUrl(uri, System.getenv());
    } catch (IllegalArgumentException e) {
      return new Failure("the proxy that the environment names is not an http URL", false);
    }
    try {
      HttpResponse<InputStream> response =
          client(proxy).send(request(json, proxy), HttpResponse.BodyHandlers.ofInputStream());
      response.body().close();
      int status = response.statusCode();
      return switch (status / 100) {
        case 2 -> null;
        case 3 -> new Failure("it answered " + status + ", and redirects are not followed", false);
        default ->
            new Failure("it answered " + status, status >= 500 || status == 408 || status == 429);
      };
    } catch (HttpTimeoutException e) {
      return new Failure("no answer within " + TIMEOUT.toSeconds() + " s", true);
    } catch (ConnectException e) {
      return new Failure(
          proxy.isPresent() ? "cannot connect to its proxy" : "cannot connect", true);
    } catch (SSLException e) {
      return new Failure("no trusted TLS connection could be made", false);
    } catch (IOException | IllegalArgumentException e) {
      return new Failure("the connection broke, or the answer was not HTTP", true);
    }
  }

  private HttpRequest request(String json, Optional<URI> proxy) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .header("User-Agent", "falderal")
            .POST(HttpRequest.BodyPublishers.ofString(json));
    credentials(uri).ifPresent(it -> request.header("Authorization", it));
    proxy
        .flatMap(WebhookClient::credentials)
        .ifPresent(it -> request.header("Proxy-Authorization", it));
    return request.build();
  }

  private static Optional<String> credentials(URI url) {
    return Optional.ofNullable(url.getUserInfo())
        .map(it -> it.contains(":") ? it : it + ":")
        .map(it -> "Basic " + Base64.getEncoder().encodeToString(it.getBytes(UTF_8)));
  }

  private HttpClient client(Optional<URI> proxy) {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .proxy(proxy.map(HttpProxySettings::selector).orElseGet(ProxySelector::getDefault))
              .followRedirects(HttpClient.Redirect.NEVER)
              .build();
    }
    return client;
  }

  @Override
  public String toString() {
    return uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort());
  }
}
