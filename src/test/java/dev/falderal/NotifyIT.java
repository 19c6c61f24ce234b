package dev.falderal;

import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.implementedBy;
import static dev.falderal.testing.Documents.testsFor;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.falderal.io.Json;
import dev.falderal.testing.Await;
import dev.falderal.testing.Exit;
import dev.falderal.testing.Running;
import dev.falderal.testing.TwoImplementations;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NotifyIT extends TwoImplementations {
  private record Post(String target, String authorization, String body) {
    /** Such as "7 same null pass", for each change. */
    List<String> changes() throws IOException {
      List<String> changes = new ArrayList<>();
      for (Json change : json(body).get("changes").items()) {
        changes.add(
            change.get("line").integer()
                + " "
                + change.get("implementation").text()
                + " "
                + change.get("old").value()
                + " "
                + change.get("new").value());
      }
      return changes;
    }
  }

  private final List<Post> posts = new CopyOnWriteArrayList<>();
  private final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
  private HttpServer receiver;
  private String url;

  @BeforeEach
  void startReceiver() throws IOException {
    receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          posts.add(
              new Post(
                  exchange.getRequestURI().toString(),
                  exchange.getRequestHeaders().getFirst("Authorization"),
                  new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
          exchange.getResponseHeaders().set("Location", "/elsewhere");
          exchange.sendResponseHeaders(requireNonNullElse(statuses.poll(), 204), -1);
          exchange.close();
        });
    receiver.start();
    environment.put("no_proxy", "*");
    url = "http://me:secret@127.0.0.1:" + receiver.getAddress().getPort() + "/secret?key=secret";
  }

  @AfterEach
  void stopReceiver() {
    receiver.stop(0);
  }

  private Post post(int number) {
    Await.until("post " + number, () -> posts.size() >= number);
    return posts.get(number - 1);
  }

  @Test
  void aOneOffRoundReportsEverythingAndRetries() throws IOException {
    statuses.add(503);
    matrix("--notify", url).hasTotals(4, 1).isSilent();
    assertThat(posts).hasSize(2);
    assertThat(post(2).changes())
        .containsExactly(
            "7 same null pass",
            "7 reversed null pass",
            "12 same null pass",
            "12 reversed null fail");
    assertThat(post(2).target()).isEqualTo("/secret?key=secret");
    assertThat(post(2).authorization()).isEqualTo("Basic bWU6c2VjcmV0");
  }

  @Test
  void aSubscriberHearsOfChangesBelowItsNode() throws IOException {
    start("--watch", "--notify", url + "#/results/t.md/Words/Others", "same.md", "t.md");
    assertThat(post(1).changes()).containsExactly("12 same null pass");
    write("same.md", implementedBy("false"));
    assertThat(post(2).changes()).containsExactly("12 same pass fail");
    write("t.md", testsFor("F") + echo("elsewhere"));
    assertThat(post(3).changes()).containsExactly("12 same fail null");
  }

  @Test
  void whatWasNotDeliveredIsInTheNextMessage() throws IOException {
    statuses.add(404);
    Running watching = start("--watch", "--notify", url, "same.md", "t.md");
    Await.until("the warning", () -> watching.err().contains("it answered 404"));
    shell("touch t.md");
    assertThat(post(2).changes()).isEqualTo(post(1).changes()).hasSize(2);
  }

  @Test
  void aFailedDeliveryIsAWarningThatKeepsSecretsAndTheVerdict() throws IOException {
    statuses.add(307);
    assertWarns(url, "redirects are not followed");
    assertThat(posts).hasSize(1);
    assertWarns(url + "#/results/typo.md", "has the path /results/typo.md");
    receiver.stop(0);
    assertWarns(url, "was not notified");
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertWarns("http://127.0.0.1:" + mute.getLocalPort() + "/secret", "had not answered");
    }
    assertThat(falderal("--notify", "ftp://secret", "t.md").hasStatus(2).err())
        .doesNotContain("secret");
  }

  private void assertWarns(String target, String words) {
    Exit exit =
        falderal("--strict", "--notify", target, "same.md", "t.md")
            .hasTotals(2, 0)
            .tells("warning", words);
    assertThat(exit.err()).doesNotContain("secret");
  }

  @Test
  void theProxyOfTheEnvironmentIsUsedUnlessExempt() {
    environment.put("no_proxy", "example.org");
    environment.put("http_proxy", "127.0.0.1:" + receiver.getAddress().getPort());
    matrix("--notify", url).isSilent();
    assertThat(post(1).target()).startsWith("http://");
    environment.put("no_proxy", "example.org, 127.0.0.0/8");
    matrix("--notify", url).isSilent();
    assertThat(post(2).target()).startsWith("/secret");
  }
}
