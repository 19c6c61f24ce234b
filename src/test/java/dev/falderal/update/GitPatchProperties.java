package dev.falderal.update;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.io.FileTrees;
import dev.falderal.io.UserFiles;
import dev.falderal.model.FileEdit;
import dev.falderal.testing.Programs;
import dev.falderal.text.Utf8;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GitPatchProperties {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a\n",
            "b\n",
            "c\n",
            "a\nb\nc\nd\ne\nf\ng\n",
            "\n",
            "x",
            "\r\n",
            "-- \n",
            "@@ \n",
            "\\ No\n",
            " ",
            "\0",
            "\udce9")
        .list()
        .ofMaxSize(12)
        .map(it -> String.join("", it))
        .injectNull(0.15);
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of("a.out", "new/folder/a", "a b", "a\"b\\", "a\tb\n", "-a", "a b/c d");
  }

  @Property(tries = 150)
  void gitApplyMakesTheEdit(
      @ForAll("names") String name, @ForAll("texts") String before, @ForAll("texts") String after)
      throws Exception {
    Programs.require("git");
    Path folder = Files.createTempDirectory("patched");
    try {
      Path file = folder.resolve(name);
      if (before != null) {
        Files.createDirectories(file.getParent());
        Files.write(file, Utf8.encode(before));
      }
      GitPatch patch = new GitPatch(folder.toString());
      assertThat(patch.apply(List.of(new FileEdit(file.toString(), before, after)))).isTrue();
      assertThat(patch.isEmpty()).isEqualTo(Objects.equals(before, after));
      assertThat(UserFiles.read(file.toString())).isEqualTo(before);

      Files.write(folder.resolve("patch"), Utf8.encode(patch.text()));
      Process git = new ProcessBuilder("git", "apply", "patch").directory(folder.toFile()).start();
      String complaints = new String(git.getErrorStream().readAllBytes(), UTF_8);
      git.waitFor();
      assertThat(UserFiles.read(file.toString())).as(complaints + patch.text()).isEqualTo(after);
    } finally {
      FileTrees.remove(folder);
    }
  }

  @Example
  void textsThatAreTooDifferentAreSwappedWhole() throws Exception {
    List<String> lines =
        IntStream.range(0, 4000)
            .mapToObj(it -> it + "\n")
            .collect(Collectors.toCollection(ArrayList::new));
    String before = String.join("", lines);
    Collections.reverse(lines);
    String after = String.join("", lines);
    assertThat(UnifiedDiff.hunks(before, after)).doesNotContain("\n ");
    gitApplyMakesTheEdit("a", before, after);
  }
}
