package dev.falderal.source;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.Location;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code with} clause: the files that may hold a text, of which the first that exists counts.
 *
 * @param fallback the text of {@code or else}, for a test that has none of them
 */
record FileChoice(Location location, List<NameTemplate> names, @Nullable String fallback) {
  /** One of the files, and whether it is named after the implementation. */
  record Candidate(String file, boolean isOwn) {}

  /** With no implementation, the files that are named after one are left out. */
  List<Candidate> candidates(String test, @Nullable String implementation) {
    List<Candidate> candidates = new ArrayList<>();
    for (NameTemplate name : names) {
      if (implementation != null || !name.isPerImplementation()) {
        String file = name.fileFor(test, requireNonNullElse(implementation, ""));
        candidates.add(new Candidate(file, name.isPerImplementation()));
      }
    }
    return candidates;
  }

  /** Every file that it names for a test, on any of the implementations. */
  List<String> files(String test, List<String> implementations) {
    Set<String> files = new LinkedHashSet<>();
    for (NameTemplate name : names) {
      for (String implementation : name.isPerImplementation() ? implementations : List.of("")) {
        files.add(name.fileFor(test, implementation));
      }
    }
    return List.copyOf(files);
  }

  boolean isPerImplementation() {
    return names.stream().anyMatch(NameTemplate::isPerImplementation);
  }

  FileChoice or(NameTemplate name) {
    return new FileChoice(location, Lists.concat(names, List.of(name)), fallback);
  }

  /** A text that is not empty is a line, as one from a comment is. */
  FileChoice orElse(String text) {
    return new FileChoice(location, names, text.isEmpty() ? "" : text + "\n");
  }
}
