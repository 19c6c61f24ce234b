package dev.falderal.watch;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Guesses which files the tests write, since the system does not say who wrote a file. Each file
 * has a credit, which every round that changes it reduces. With none left, it is taken to be
 * written by the tests.
 */
final class TestWrittenFiles {
  /** What a change during a round calls for. */
  enum Response {
    RESTART,
    /** Finish this round and run one more, to see whether the tests change the file again. */
    REPEAT,
    /** The file is now taken to be written by the tests. */
    GIVE_UP,
    IGNORE
  }

  private static final int UNPROVEN = 1;
  private static final int PROVEN = 10;
  private static final int SPENT = -2;

  /** A file that is not here was made by the tests. */
  private final Map<Path, Integer> credit = new HashMap<>();

  private final Set<Path> charged = new HashSet<>();

  /** Records a file that existed before any test ran. */
  void addExisting(Path file, boolean isDocument) {
    credit.putIfAbsent(file, isDocument ? PROVEN : UNPROVEN);
  }

  void assignToTests(Path file) {
    credit.put(file, SPENT);
  }

  boolean isUsers(Path file) {
    return credit.getOrDefault(file, SPENT) > SPENT;
  }

  /** Records a file that was saved while no test ran. */
  void markSavedByUser(Path file) {
    credit.put(file, isUsers(file) ? PROVEN : UNPROVEN);
  }

  void beginRound() {
    charged.clear();
  }

  /** Restores the credit of the files that a whole round left unchanged. */
  void completeRound() {
    credit.replaceAll((file, left) -> left == SPENT || charged.contains(file) ? left : PROVEN);
  }

  Response respondTo(Path file, boolean isDocument) {
    if (credit.containsKey(file) || !isDocument) {
      return charge(file);
    }
    // A new document is charged to its folder, in case the tests make one in every round.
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
