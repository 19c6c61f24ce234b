package dev.falderal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Programs;
import dev.falderal.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptersIT extends Workspace {
  @Test
  void everyByteSurvivesHexAndBack() throws IOException {
    byte[] bytes = new byte[1024];
    IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) (i / 2));
    write("bytes", bytes);
    shell("fa-bin-to-hex < bytes | tee hex | fa-hex-to-bin > back").hasStatus(0);
    assertThat(read("hex")).isEqualTo(HexFormat.of().formatHex(bytes));
    assertThat(Files.readAllBytes(folder.resolve("back"))).isEqualTo(bytes);
  }

  @Test
  void badHexIsRefused() {
    shell("echo 6g | fa-hex-to-bin").hasStatus(1).tells("hexadecimal");
  }

  @Test
  void aCommandGetsATerminalAndItsArguments() {
    Programs.require("script");
    shell("fa-under-pty sh -c '[ -t 1 ] && echo \"$0\"' \"it's \\$x\"")
        .hasStatus(0)
        .prints("it's $x");
    shell("fa-under-pty sh -c 'echo broke; exit 3'").hasStatus(3).tells("broke");
  }

  /** A stand-in for the {@code script} of macOS and the BSDs, which echoes the end of its input. */
  @Test
  void underPtyDropsTheEchoOfABsdScript() {
    write(
        "path/script",
        "#!/bin/sh\n[ \"$1\" = -q ] || exit 1\nshift 2; printf '^D\\b\\b'; exec \"$@\"\n");
    assertThat(shell("chmod +x path/script; PATH=$PWD/path:$PATH fa-under-pty printf '^D a'").out())
        .isEqualTo("^D a");
  }
}
