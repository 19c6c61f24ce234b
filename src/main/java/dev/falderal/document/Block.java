package dev.falderal.document;

import dev.falderal.document.LinePrefix.Role;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adjacent lines of a document, split into sections by prefix as the Python tool splits them. */
record Block(int first, int last, List<Section> sections, boolean freestyle, List<Typo> typos) {

  enum Kind {
    PROSE,
    PRAGMA,
    TEST,
    MALFORMED
  }

  /** Adjacent lines with the same prefix, which has been removed. */
  record Section(Role role, int line, List<String> lines) {
    String text() {
      return String.join("\n", lines);
    }
  }

  /** Reads lines whose indentation has been taken off. */
  static Block read(List<String> lines, int first) {
    boolean freestyle = LinePrefix.of(lines.get(lines.size() - 1)).isFreestyle();
    List<Section> sections = new ArrayList<>();
    if (freestyle) {
      sections.add(new Section(Role.BODY, first, new ArrayList<>()));
    }
    LinePrefix previous = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      LinePrefix prefix = LinePrefix.of(line);
      if (freestyle && !prefix.isFreestyle()) {
        sections.get(0).lines().add(line);
      } else {
        if (prefix != previous) {
          // Freestyle prefixes need a freestyle last line. This role makes the block malformed.
          Role role = !freestyle && prefix.isFreestyle() ? Role.PRAGMA : prefix.role;
          sections.add(new Section(role, first + i, new ArrayList<>()));
        }
        sections.get(sections.size() - 1).lines().add(line.substring(prefix.text.length()));
      }
      previous = prefix;
    }
    return new Block(first, first + lines.size() - 1, sections, freestyle, List.of());
  }

  Kind kind() {
    if (section(Role.TEXT) != null) {
      return Kind.PROSE;
    } else if (isOnly(Role.PRAGMA)) {
      return Kind.PRAGMA;
    }
    int next = has(0, Role.BODY) ? 1 : 0;
    next += has(next, Role.INPUT) ? 1 : 0;
    boolean expects =
        switch (sections.size() - next) {
          case 1 -> sections.get(next).role().isExpectation();
          case 2 -> areBothStreams(sections.get(next), sections.get(next + 1));
          default -> false;
        };
    return next > 0 && expects ? Kind.TEST : Kind.MALFORMED;
  }

  /** Whether it is a body, with or without an input, that lacks only an expectation. */
  boolean isUnfinished() {
    return !freestyle && has(0, Role.BODY) && sections.size() == (has(1, Role.INPUT) ? 2 : 1);
  }

  /** An output and an error that are not adjacent belong to two freestyle tests that touch. */
  private static boolean areBothStreams(Section one, Section other) {
    return one.role().isExpectation()
        && other.role().isExpectation()
        && one.role() != other.role()
        && one.line() + one.lines().size() == other.line();
  }

  boolean isOnly(Role role) {
    return sections.size() == 1 && has(0, role);
  }

  private boolean has(int index, Role role) {
    return index < sections.size() && sections.get(index).role() == role;
  }

  @Nullable Section section(Role role) {
    for (Section section : sections) {
      if (section.role() == role) {
        return section;
      }
    }
    return null;
  }

  @Nullable String text(Role role) {
    Section section = section(role);
    return section == null ? null : section.text();
  }

  /** The first expectation of a test, which says whether it should succeed. */
  Section expectation() {
    for (Section section : sections) {
      if (section.role().isExpectation()) {
        return section;
      }
    }
    throw new IllegalStateException("not a test");
  }

  Block with(Typo typo) {
    return new Block(first, last, sections, freestyle, Lists.concat(typos, List.of(typo)));
  }
}
