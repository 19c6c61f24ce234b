package dev.falderal.glob;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GlobProperties {
  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("ab*?[]{},\\ \n'$(|é!^-").ofMinLength(1).ofMaxLength(8);
  }

  @Property(seed = "13")
  void aQuotedPathMatchesOnlyItself(@ForAll("names") String name, @ForAll("names") String other) {
    Glob glob = Glob.of("d/" + Glob.quote(name));
    assertThat(glob.matches("d/" + name)).isTrue();
    assertThat(glob.matches("d/" + other)).isEqualTo(name.equals(other));
  }

  @Property(seed = "14")
  void wildcardsMatchAnyVisibleName(@ForAll("names") String folder, @ForAll("names") String name) {
    assertThat(List.of(name + ".x", folder + "/" + name + ".y"))
        .allMatch(Glob.of("**/*.{x,[!a-x]}")::matches);
    assertThat(List.of(folder + "/" + name + ".x", "." + name + ".x"))
        .noneMatch(Glob.of("*.x")::matches);
  }

  @Property(seed = "15")
  void anyGlobIsAcceptedOrRefusedPlainly(@ForAll("names") String text) {
    try {
      assertThat(Glob.of(text).root()).isEmpty();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageFindingMatch("not closed|stand alone|reversed|not supported");
    }
  }

  @Property(seed = "19")
  void bracesAreExpandedFirst(@ForAll("names") String name) {
    assertThat(List.of("t/x.a", "t/" + name + "/" + name + "/x.b"))
        .allMatch(Glob.of("t/{**/*.a,{**/*.b,c}}")::matches);
  }
}
