package dev.falderal.plan;

import java.util.Set;

/** An implementation was selected by a name that none has. */
public final class UnknownImplementationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnknownImplementationException(String name, Set<String> known) {
    super(
        "there is no implementation named \"%s\"; the known ones are: %s"
            .formatted(name, String.join(", ", known)));
  }
}
