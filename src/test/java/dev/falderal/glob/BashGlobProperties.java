package dev.falderal.glob;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.falderal.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with bash, on generated trees. They have no links to folders, which its ** skips. */
class BashGlobProperties {
  private static final int GLOBS_PER_TREE = 400;
  private static final List<String> NAMES =
      words("a b c ab ba B 1 2 01 10 a1 a.b .a .b1 ] - ! a,b [a] {a} * \\");
  private static final List<String> PIECES =
      words(
          """
          * * * * ? ? a b 1 .a .b \\* \\[ \\{ \\\\ , ] [ab] [!a] [^1] [a-c] [!]] []a] [a-] [.] [\\]!]
          [--1] [[:digit:]] [![:alpha:]] [[:upper:][:punct:]] [[:alnum:]-] {a,b} {,a} {?,.a} {a/b,1}
          {a,{b,?}1} {a\\,b,c} {1..3} {01..10} {10..0..5} {a..c} {c..a..2} [{a,1}]""");

  /** Prints an empty line after the files of each glob. */
  private static final String SCRIPT =
      """
      shopt -s globstar nullglob || exit
      while IFS= read -r glob; do
        eval "set -- $glob"
        for path; do
          if [[ ! -d $path && (-e $path || -L $path) ]]; then printf '%s\\n' "$path"; fi
        done
        echo
      done
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsTheFilesThatBashFinds(long seed) throws Exception {
    Programs.require("bash");
    Random random = new Random(seed);
    Path tree = folder.resolve("tree");
    fill(tree, 3, random);
    List<String> globs =
        Stream.generate(() -> glob(random)).distinct().limit(GLOBS_PER_TREE).toList();
    List<List<String>> expected = expandInBash(globs, tree);
    for (int i = 0; i < globs.size(); i++) {
      Glob glob = Glob.of(Glob.quote(tree + "/") + globs.get(i));
      List<String> found = GlobSearch.of(glob, List.of()).files();
      assertThat(found.stream().map(it -> it.substring((tree + "/").length())))
          .as(globs.get(i))
          .containsExactlyElementsOf(expected.get(i).stream().distinct().sorted().toList());
      assertThat(found).as(globs.get(i)).allMatch(glob::matches);
    }
    assertThat(expected.stream().filter(it -> !it.isEmpty())).hasSizeGreaterThan(globs.size() / 10);
  }

  private static void fill(Path parent, int depth, Random random) throws IOException {
    Files.createDirectory(parent);
    for (String name : NAMES) {
      Path path = parent.resolve(name);
      int kind = random.nextInt(10);
      // On a file system that ignores case, B would be b.
      if (kind >= 7 || Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        continue;
      }
      if (kind < 2 && depth > 1) {
        fill(path, depth - 1, random);
      } else if (kind == 2) {
        Files.createSymbolicLink(path, Path.of("nowhere"));
      } else {
        Files.createFile(path);
      }
    }
  }

  private static String glob(Random random) {
    return Stream.generate(() -> random.nextInt(5) == 0 ? "**" : name(random))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining("/"));
  }

  private static String name(Random random) {
    String name =
        Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
            .limit(1 + random.nextInt(2))
            .collect(Collectors.joining());
    // An empty name could make the path absolute, and ** may not touch other text.
    return name.replace("{,a}", "").isEmpty() || name.endsWith("**") ? "*" : name;
  }

  private List<List<String>> expandInBash(List<String> globs, Path tree) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", SCRIPT)
            .directory(tree.toFile())
            .redirectErrorStream(true)
            .redirectInput(Files.write(folder.resolve("globs"), globs).toFile());
    builder.environment().put("LC_ALL", "C");
    Process bash = builder.start();
    String output = new String(bash.getInputStream().readAllBytes(), UTF_8);
    Programs.require(bash.waitFor() == 0, "a bash with globstar");
    List<List<String>> results = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (String line : output.lines().toList()) {
      if (line.isEmpty()) {
        results.add(files);
        files = new ArrayList<>();
      } else {
        files.add(line);
      }
    }
    return results;
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s+", -1));
  }
}
