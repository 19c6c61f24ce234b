package dev.falderal.watch;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tells the user's changes during a round from the tests' own. The system does not say who wrote a
 * file, but tests repeat themselves: each of the user's files has credit for changing in so many
 * rounds in a row, and one that runs out of it is taken to be the tests'.
 */
final class TestWrittenFiles {
  /** What a change during a round calls for. */
  enum Response {
    RESTART,
    /** The file is in doubt, so the round goes on and one more settles it. */
    REPEAT,
    /** The file has just been found to be the tests'. */
    GIVE_UP,
    IGNORE
  }

  private static final int UNPROVEN = 1;
  private static final int PROVEN = 10;
  private static final int SPENT = -2;

  /** A file that is not here was made by the tests. */
  private final Map<Path, Integer> credit = new HashMap<>();

  private final Set<Path> charged = new HashSet<>();

  /** Takes note of a file that was there before we looked. */
  void addExisting(Path file, boolean isDocument) {
    credit.putIfAbsent(file, isDocument ? PROVEN : UNPROVEN);
  }

  void assignToTests(Path file) {
    credit.put(file, SPENT);
  }

  boolean isUsers(Path file) {
    return credit.getOrDefault(file, SPENT) > SPENT;
  }

  /** Takes note of a file that was saved while no test ran. */
  void markSavedByUser(Path file) {
    credit.put(file, isUsers(file) ? PROVEN : UNPROVEN);
  }

  void beginRound() {
    charged.clear();
  }

  /** The tests have all run, so they do not write what has not changed. */
  void completeRound() {
    credit.replaceAll((file, left) -> left == SPENT || charged.contains(file) ? left : PROVEN);
  }

  Response respondTo(Path file, boolean isDocument) {
    if (credit.containsKey(file) || !isDocument) {
      return charge(file);
    }
    // A new document is charged to its folder, as tests might give each a new name.
    Path folder = requireNonNull(file.getParent());
    addExisting(folder, false);
    addExisting(file, false);
    return charge(folder);
  }

  private Response charge(Path file) {
    if (!isUsers(file) || !charged.add(file)) {
      return Response.IGNORE;
    }
    int left = credit.merge(file, -1, Integer::sum);
    return left >= 0 ? Response.RESTART : left > SPENT ? Response.REPEAT : Response.GIVE_UP;
  }
}
