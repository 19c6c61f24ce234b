package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.echo;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Browser;
import dev.falderal.testing.TwoImplementations;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PageIT extends TwoImplementations {
  private Browser openPage() {
    matrix("--report", "html=page.html").hasStatus(1);
    return Browser.open(folder.resolve("page.html").toUri().toString());
  }

  @Test
  void canBeReadAndFilteredFromTheKeyboard() {
    write("t.md", SPEC + "## Nobody\n\n" + block("| x", "= y"));
    try (Browser browser = openPage()) {
      assertThat(browser.visible("#fa-scores b")).containsExactly("66%", "33%");
      assertThat(rows(browser)).contains("Others ✓ 1/1 ✗ 0/1");
      assertThat(browser.visible("article h3")).containsExactly("Palindromes", "Others", "Nobody");
      browser.find("#fa-all").sendKeys(Keys.ARROW_RIGHT);
      assertThat(browser.visible("article h3")).containsExactly("Others", "Nobody");
      browser.find("#fa-failing").sendKeys(Keys.ARROW_RIGHT);
      assertThat(browser.visible("article h3")).containsExactly("Others");
      assertThat(browser.visible(".row")).isEmpty();
      browser.find("figure summary").sendKeys(Keys.ENTER);
      assertThat(browser.visible(".row")).map(String::strip).containsExactly("-ab", "+ba");
      browser.find("#fa-matrix .line:nth-child(3) a").sendKeys(Keys.ENTER);
      assertThat(browser.find(":target").getText()).isEqualTo("Others");
    }
  }

  @Test
  void keepsTextAsTextAndFitsAPhone() {
    String markup = "<script>document.title='run'</script><img src=x>";
    write(
        "t.md",
        SPEC
            + "## "
            + markup
            + "\n\n"
            + markup
            + "\n\n[a](javascript:x) [b](data:text/html,x) ![c](picture.png)\n\n"
            + echo(markup + "x".repeat(300)));
    try (Browser browser = openPage()) {
      assertThat(
              browser.evaluate(
                  "document.querySelectorAll('script, img, [href^=java], [href^=data]').length"))
          .isEqualTo("0");
      assertThat(browser.find("article").getText()).contains(markup);
      browser
          .driver()
          .executeCdpCommand(
              "Emulation.setDeviceMetricsOverride",
              Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
      assertThat(browser.evaluate("document.documentElement.scrollWidth")).isEqualTo("360");

      String light = browser.find("body").getCssValue("background-color");
      browser
          .driver()
          .executeCdpCommand(
              "Emulation.setEmulatedMedia",
              Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
      assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(light);
    }
  }

  private static List<String> rows(Browser browser) {
    return browser.visible("#fa-matrix .line").stream()
        .map(row -> row.replaceAll("\\s+", " "))
        .toList();
  }

  @Test
  void theMatrixIsRolledUpAndOpenWhereSomethingFails() {
    for (String name : List.of("good/a/1", "good/b/1", "bad/a/1", "bad/b/1")) {
      write("s/" + name + ".txt", "aa");
      write("s/" + name + ".ok", "aa");
    }
    write("s/bad/b/2.txt", "ab");
    write("s/bad/b/2.ok", "ab");
    write(
        "t.md",
        "---\ntitle: \"Mine\"\n---\n\n"
            + testsFor("F")
            + pragma("Tests are the files \"s/**/*.txt\"", "with output in \"%(stem).ok\""));
    try (Browser browser = openPage()) {
      assertThat(browser.find("h1").getText()).isEqualTo("Mine: conformance");
      assertThat(browser.find("article").getText())
          .doesNotContain("title")
          .contains("s / bad / b", "2.txt");
      assertThat(rows(browser))
          .containsExactly(
              "Section same reversed",
              "bad ✓ 3/3 ✗ 2/3",
              "a ✓ 1/1 ✓ 1/1",
              "b ✓ 2/2 ✗ 1/2",
              "good ✓ 2/2 ✓ 2/2");
      browser.find("#fa-matrix details:not([open]) summary").sendKeys(Keys.ENTER);
      assertThat(rows(browser)).hasSize(7);
      browser.find("#fa-matrix details:last-child .line:last-child a").click();
      assertThat(browser.find(":target").getText()).isEqualTo("s / good / b");
      int passing = browser.find("#fa-scores li:last-child .bar .pass").getSize().width;
      assertThat(passing)
          .isBetween(
              3 * browser.find(".bar .fail").getSize().width,
              5 * browser.find(".bar .fail").getSize().width);
    }
  }

  @Test
  void aBadgeShowsTheScore() {
    matrix("--implementation", "reversed", "--report", "badge=b.svg");
    try (Browser browser = Browser.open(folder.resolve("b.svg").toUri().toString())) {
      assertThat(browser.visible("text")).containsExactly("conformance", "50% (1/2)");
    }
  }
}
