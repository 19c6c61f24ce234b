package dev.falderal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.falderal.io.DaemonThreads;
import dev.falderal.io.Json;
import dev.falderal.io.Resources;
import dev.falderal.model.SuiteResults;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the latest results to this machine, as a page that follows them and as JSON. */
public final class LiveServer implements RoundListener {
  private static final String LOOPBACK = "127.0.0.1";

  /** Guards against DNS rebinding. Any port is allowed, because a tunnel changes it. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private static final String HTML = "text/html";
  private static final String JSON = "application/json";

  private final HttpServer server;

  private volatile @Nullable PageSnapshot snapshot;

  private interface Body {
    void write(Writer out) throws IOException;
  }

  /** Listens for as long as the process lasts, on a port that the system picks if it is 0. */
  public LiveServer(int port) throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    server.createContext("/", this::handle);
    server.setExecutor(
        Executors.newCachedThreadPool(task -> DaemonThreads.thread("falderal-serve", task)));
    server.start();
  }

  public String address() {
    return "http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/";
  }

  @Override
  public void tested(SuiteResults suite) {
    snapshot = PageSnapshot.of(suite, List.of());
  }

  @Override
  public void rejected(List<String> problems) {
    PageSnapshot last = snapshot;
    snapshot = PageSnapshot.of(last == null ? SuiteResults.EMPTY : last.suite(), problems);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
      if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
        refuse(exchange, 403, "ask for localhost or " + LOOPBACK);
      } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        refuse(exchange, 405, "this server is read-only");
      } else {
        route(exchange, exchange.getRequestURI().getRawPath(), snapshot);
      }
    }
  }

  private static void route(HttpExchange exchange, String path, @Nullable PageSnapshot shown)
      throws IOException {
    if (path.equals(PageSnapshot.SCRIPT)) {
      send(exchange, 200, "text/javascript", resource("live.js"));
    } else if (path.equals("/") && shown == null) {
      send(exchange, 200, HTML, resource("waiting.html"));
    } else if (path.equals("/") && shown != null) {
      exchange.getResponseHeaders().set("ETag", "\"" + shown.tag() + "\"");
      send(exchange, 200, HTML, shown::writePage);
    } else if (!ResultTree.isPath(path)) {
      refuse(exchange, 404, "there is only / and " + ResultTree.ROOT);
    } else if (shown == null) {
      exchange.getResponseHeaders().set("Retry-After", "1");
      refuse(exchange, 503, "the first round has not ended yet");
    } else {
      Optional<ResultTree> node = ResultTree.find(shown.suite(), path);
      if (node.isPresent()) {
        send(exchange, 200, JSON, out -> Json.write(shown.json(node.get()), out));
      } else {
        refuse(exchange, 404, "no document or heading with tests has this path");
      }
    }
  }

  private static Body resource(String name) {
    return out -> out.write(Resources.read(LiveServer.class, name));
  }

  private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    send(exchange, status, JSON, out -> Json.write(Json.object("error", reason), out));
  }

  private static void send(HttpExchange exchange, int status, String type, Body body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    StringWriter text = new StringWriter();
    body.write(text);
    byte[] bytes = text.toString().getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
