package dev.falderal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencedFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " names ",
      quoteCharacter = '`',
      value = {
        "python3 'my dir/run.py' %(test-body-file) names my dir/run.py",
        "tool --grammar=lang.y names lang.y",
        "java -cp a.jar:b.jar Main names b.jar",
        "cd src && ./run names src/./run",
        "sh -c 'cat | awk -f x.awk' names x.awk",
        "${ROOT}/bin/run names /root of it/bin/run",
        "D=lib; $D/run names lib/run",
        "~/run names /home/me/run",
        "sh <in names /bin/sh"
      })
  void finds(String command, String file) {
    assertThat(
            ReferencedFiles.in(
                command, Map.of("ROOT", "/root of it", "HOME", "/home/me", "PATH", "/bin")))
        .contains(Path.of(file));
  }

  @Test
  void leavesOutOptionsVariablesAndDevices() {
    assertThat(ReferencedFiles.in("run -x %(test-body-file) >/dev/null", Map.of()))
        .containsExactly(Path.of("run"));
  }
}
