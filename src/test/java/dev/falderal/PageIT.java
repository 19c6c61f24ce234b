package dev.falderal;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.echo;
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
      assertThat(browser.visible("#fa-matrix tbody tr")).contains("Others ✓ 1/1 ✗ 0/1");
      assertThat(browser.visible("article h3")).containsExactly("Palindromes", "Others", "Nobody");
      browser.find("#fa-all").sendKeys(Keys.ARROW_RIGHT);
      assertThat(browser.visible("article h3")).containsExactly("Others", "Nobody");
      browser.find("#fa-failing").sendKeys(Keys.ARROW_RIGHT);
      assertThat(browser.visible("article h3")).containsExactly("Others");
      assertThat(browser.visible(".row")).isEmpty();
      browser.find("summary").sendKeys(Keys.ENTER);
      assertThat(browser.visible(".row")).map(String::strip).containsExactly("-ab", "+ba");
      browser.find("#fa-matrix tbody tr:nth-child(2) a").sendKeys(Keys.ENTER);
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
}
