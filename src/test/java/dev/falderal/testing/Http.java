package dev.falderal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;

/** An answer to a request that was written by hand, so that it can be any request at all. */
public record Http(int status, String head, String body) {
  /** Waits for a process to say where it serves. */
  public static int portOf(Running server) {
    Await.until("the address", () -> server.err().contains("Ctrl-C"));
    return Integer.parseInt(server.err().replaceFirst("(?s).*http://127.0.0.1:(\\d+)/.*", "$1"));
  }

  public static Http get(int port, String path) {
    return ask(port, "GET " + path, "localhost:" + port);
  }

  public static Http ask(int port, String methodAndPath, String host) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String request =
          methodAndPath + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Http(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0], parts[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
