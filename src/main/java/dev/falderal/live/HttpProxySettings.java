package dev.falderal.live;

import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The proxy that {@code http_proxy}, {@code https_proxy} and {@code no_proxy} choose for a URL. */
final class HttpProxySettings {
  private static final int DEFAULT_PORT = 1080;

  private HttpProxySettings() {}

  /** Follows curl's rules. Throws {@link IllegalArgumentException} if the proxy is no HTTP URL. */
  static Optional<URI> forUrl(URI target, Map<String, String> environment) {
    // Upper-case HTTP_PROXY is not read, because a CGI request can set it.
    String proxy =
        target.getScheme().equalsIgnoreCase("https")
            ? first(environment, "https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY")
            : first(environment, "http_proxy", "all_proxy", "ALL_PROXY");
    if (proxy.isEmpty()
        || Stream.of(first(environment, "no_proxy", "NO_PROXY").split("[,\\s]+", -1))
            .anyMatch(it -> exempts(it, target))) {
      return Optional.empty();
    }
    URI uri = URI.create(proxy.contains("://") ? proxy : "http://" + proxy);
    if (!"http".equalsIgnoreCase(uri.getScheme()) || uri.getHost() == null) {
      throw new IllegalArgumentException("not an HTTP proxy");
    }
    return Optional.of(uri);
  }

  static ProxySelector selector(URI proxy) {
    return ProxySelector.of(
        new InetSocketAddress(
            proxy.getHost(), proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort()));
  }

  private static String first(Map<String, String> environment, String... names) {
    return Stream.of(names)
        .map(name -> environment.getOrDefault(name, ""))
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static boolean exempts(String entry, URI target) {
    String name = canonical(entry.replaceFirst("^\\*?\\.", ""));
    String host = canonical(target.getHost());
    if (name.isEmpty()) {
      return false;
    }
    return name.equals("*")
        || isInNetwork(host, name)
        || Stream.of(host, host + ":" + target.getPort())
            .anyMatch(it -> ("." + it).endsWith("." + name));
  }

  /** A host, perhaps with a port, without the brackets of IPv6 or the final dot of a full name. */
  private static String canonical(String host) {
    return host.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]|\\.(?=$|:)", "");
  }

  /** Whether an IPv4 address is in a network such as {@code 10.0.0.0/8}. */
  private static boolean isInNetwork(String host, String network) {
    String address = "\\d{1,3}(\\.\\d{1,3}){3}";
    if (!host.matches(address) || !network.matches(address + "/([12]?\\d|3[012])")) {
      return false;
    }
    String[] parts = network.split("/", 2);
    return (bits(host) ^ bits(parts[0])) >> (32 - Integer.parseInt(parts[1])) == 0;
  }

  private static long bits(String address) {
    return Stream.of(address.split("\\.", -1))
        .mapToLong(Long::parseLong)
        .reduce(0, (high, low) -> high << 8 | low);
  }
}
