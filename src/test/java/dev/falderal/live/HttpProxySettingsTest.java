package dev.falderal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpProxySettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hook.test       | ''               | true
      hook.test.      | ''               | true
      hook.test.      | ', other.test'   | true
      hook.test.      | .                | true
      hook.test.      | *.               | true
      hook.test.      | ok.test          | true
      hook.test.      | hook.test        | false
      hook.test       | hook.test.       | false
      hook.test.      | hook.test.       | false
      a.hook.test.    | .hook.test       | false
      a.HOOK.test     | *.hook.test.     | false
      hook.test.:8080 | hook.test:8080   | false
      hook.test:8080  | hook.test.:8080  | false
      hook.test.:8080 | hook.test:80     | true
      hook.test.      | *                | false
      127.0.0.1       | 127.0.0.0/8      | false
      [::1]           | ::1              | false
      """)
  void onlyTheHostsThatNoProxyNamesAreExempt(String host, String noProxy, boolean usesProxy) {
    Map<String, String> environment = Map.of("http_proxy", "proxy.test", "no_proxy", noProxy);
    assertThat(HttpProxySettings.forUrl(URI.create("http://" + host), environment).isPresent())
        .isEqualTo(usesProxy);
  }
}
