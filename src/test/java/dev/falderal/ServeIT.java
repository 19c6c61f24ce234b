package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.document;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.echoes;
import static dev.falderal.testing.Documents.implementedBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.Json;
import dev.falderal.testing.Await;
import dev.falderal.testing.Browser;
import dev.falderal.testing.Http;
import dev.falderal.testing.Running;
import dev.falderal.testing.TwoImplementations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ServeIT extends TwoImplementations {
  private Running server;

  private int serve(String... arguments) {
    server =
        start(
            Stream.concat(
                    Stream.of(arguments),
                    Stream.of("--serve", "0", "same.md", "reversed.md", "t.md"))
                .toArray(String[]::new));
    int port = Http.portOf(server);
    Await.until("the first round", () -> Http.get(port, "/results").status() == 200);
    return port;
  }

  /** Such as "Words fail 4", for a node and each that is below it. */
  private static List<String> descend(int port, String path) throws IOException {
    Json node = json(Http.get(port, path).body());
    List<String> nodes =
        new ArrayList<>(
            List.of(
                node.get("name").text()
                    + " "
                    + node.get("verdict").text()
                    + " "
                    + node.get("counts").get("runs").integer()));
    for (Json child : node.get("children").items()) {
      nodes.addAll(descend(port, child.get("path").text()));
    }
    return nodes;
  }

  @Test
  void servesTheResultsAsATree() throws Exception {
    write("t.md", SPEC + "## a/b + 100% é?\n\n" + echo("x"));
    int port = serve();
    assertThat(descend(port, "/results"))
        .containsExactly(
            "results fail 6",
            "t.md fail 6",
            "Words fail 6",
            "Palindromes pass 2",
            "Others fail 2",
            "a/b + 100% é? pass 2");
    assertThat(verdicts(Http.get(port, "/results/t.md/Words/Others/").body()))
        .containsExactly("12 same pass", "12 reversed fail");
    assertThat(Http.get(port, "/results/t.md/Words/a/b%20+%20100%25%20%c3%a9%3f").status())
        .isEqualTo(200);
    assertThat(Http.get(port, "/results/t.md/Word").status()).isEqualTo(404);
    server.signal("TERM").finish().hasStatus(143).prints("failures: 1");
  }

  @Test
  void servesNothingElseToNobodyElse() {
    int port = serve();
    assertThat(Http.ask(port, "GET /results", "localhost.example").status()).isEqualTo(403);
    assertThat(Http.ask(port, "POST /results", "localhost").status()).isEqualTo(405);
    for (String path : List.of("/t.md", "/../t.md", "/results/../t.md", "/waiting.html")) {
      assertThat(Http.get(port, path).status()).as(path).isEqualTo(404);
    }
    falderal("--serve", "" + port, "t.md")
        .hasStatus(2)
        .tells("cannot serve on port " + port, "in use");
    falderal("--serve", "70000", "t.md").hasStatus(2).tells("a port from 0 to 65535");
  }

  @Test
  void showsNoVerdictBeforeThereIsOneOrWhileTheDocumentIsBroken() {
    write("t.md", document("while [ ! -e ../go ]; do sleep 0.05; done; cat", echo("a")));
    int port = Http.portOf(start("--watch", "--serve", "0", "t.md"));
    assertThat(Http.get(port, "/results").status()).isEqualTo(503);
    assertThat(Http.get(port, "/").body()).contains("under way");
    write("../go", "");
    Await.until(
        "a pass", () -> Http.get(port, "/results").body().contains("\"verdict\": \"pass\""));
    write("t.md", document("cat", block("| a")));
    Await.until(
        "an error",
        () -> Http.get(port, "/results/t.md").body().contains("\"verdict\": \"error\""));
    assertThat(Http.get(port, "/").body()).contains("data-verdict=\"fail\"", "t.md:5: error");
  }

  @Test
  void thePageTurnsRedByItselfAndKeepsTheReadersPlace() throws Exception {
    write("reversed.md", implementedBy("cat"));
    write("t.md", SPEC + echoes(60));
    try (Browser browser = Browser.open("http://127.0.0.1:" + serve("--watch") + "/")) {
      Supplier<String> colour =
          () -> browser.evaluate("getComputedStyle(document.body).borderTopColor");
      assertThat(colour.get()).isEqualTo("rgb(20, 108, 54)");
      browser.evaluate("window.scrollTo(0, 900)");

      String failing =
          IntStream.range(0, 30)
              .mapToObj(i -> block("| " + i, "= no"))
              .collect(Collectors.joining());
      write("t.md", SPEC + failing);
      Await.until("red", () -> colour.get().equals("rgb(179, 32, 43)"));
      assertThat(browser.evaluate("scrollY")).isEqualTo("900");

      browser.find("#fa-failing").click();
      browser.find("summary").sendKeys(Keys.ENTER);
      write("t.md", SPEC + failing + block("| last", "= no"));
      Await.until(
          "one more", () -> browser.evaluate("document.body.textContent").contains("Failures 31"));
      assertThat(browser.find("#fa-failing").isSelected()).isTrue();
      assertThat(browser.visible("details[open] > summary:focus")).hasSize(1);

      server.signal("TERM").finish();
      Await.until("the notice", () -> browser.find("#fa-offline").isDisplayed());
    }
  }
}
