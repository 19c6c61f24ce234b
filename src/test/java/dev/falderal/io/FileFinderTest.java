package dev.falderal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.falderal.glob.Glob;
import dev.falderal.glob.GlobSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFinderTest {
  @TempDir Path folder;

  @BeforeEach
  void makeTree() throws IOException {
    for (String file : "s/a s/.b s/lib/c s/x/d s/x/lib/e s/.git/f u/g loop/h".split(" ", -1)) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.createFile(folder.resolve(file));
    }
    link("loop/again", ".");
    link("s/.git/again", ".");
    link("links/folder", "../u");
    link("links/dangling", "nowhere");
  }

  private void link(String name, String target) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  private Glob glob(String text) {
    return Glob.of(Glob.quote(folder + "/") + text);
  }

  private List<Glob> exceptions(String text) {
    return text == null ? List.of() : List.of(glob(text));
  }

  private String find(String glob, String exception) throws IOException {
    return String.join(" ", GlobSearch.of(glob(glob), exceptions(exception)).files())
        .replace(folder + "/", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      s/**              |              | s/a s/lib/c s/x/d s/x/lib/e
      {u,s,u}/**/[ag]   |              | s/a u/g
      [su]/*            |              | s/a u/g
      s/**/.*           |              | s/.b
      s/{.git,x}/?      |              | s/.git/f s/x/d
      s/*/../a          |              | s/lib/../a s/x/../a
      s/{../u,.}/?      |              | s/../u/g s/./a
      s//x/./?          |              | s/x/./d
      s/a/**            |              | ''
      s/*/              |              | ''
      loop/*            |              | loop/h
      loop/again/?      |              | loop/again/h
      links/**          |              | links/dangling links/folder/g
      links/dangling    |              | links/dangling
      s/**              | s/lib        | s/a s/x/d s/x/lib/e
      s/**              | s/**/lib     | s/a s/x/d
      s/**              | s/{lib,x}    | s/a
      s/**              | s/l*/        | s/a s/x/d s/x/lib/e
      s/**              | s/?          | s/lib/c
      s/**              | s/?/         | s/a s/lib/c
      s/**              | s/?/**       | s/a s/lib/c
      s/**              | s/{lib/**,a} | s/x/d s/x/lib/e
      s/**              | s/\\x        | s/a s/lib/c
      {s/x/lib,u}/*     | s/x          | u/g
      loop/**           | */ag*        | loop/h
      """)
  void findsTheFilesOutsideTheExceptions(String glob, String exception, String files)
      throws IOException {
    assertThat(find(glob, exception)).isEqualTo(files);
  }

  @ParameterizedTest
  @CsvSource({
    "**/a, loop/again",
    "loop/*/h, loop/again",
    "l*/again/h, loop/again",
    "s/.*/**, s/.git/again"
  })
  void aCycleWhereMatchesCouldBeIsAnError(String glob, String link) {
    assertThatThrownBy(() -> find(glob, null))
        .hasMessageContaining(link + ": this link makes a cycle");
  }

  @ParameterizedTest
  @CsvSource({
    "s,, true",
    "s/,, true",
    "s/*/,, true",
    "s/**/lib,, true",
    "links/f*,, true",
    "s/a,, false",
    "s/a/,, false",
    "s/*.no,, false",
    "links/dangling,, false",
    "s/l*, s/lib, false"
  })
  void saysWhetherAGlobMatchesAFolder(String glob, String exception, boolean matches)
      throws IOException {
    assertThat(GlobSearch.of(glob(glob), exceptions(exception)).hasFoundFolder())
        .isEqualTo(matches);
  }
}
