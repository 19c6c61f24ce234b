package dev.falderal.watch;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Guesses which files the tests write, since the system does not say who wrote a file. A file that
 * changes during too many rounds in a row is taken to be written by the tests.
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

  /** The limit of rounds for a file that nothing is known of. */
  private static final int FEW = 3;

  /** The limit for a file that the user is known to edit, and may save again and again. */
  private static final int MANY = 12;

  /** During how many more rounds each file may change. A file that the tests made has none. */
  private final Map<Path, Integer> roundsLeft = new HashMap<>();

  private final Set<Path> changedThisRound = new HashSet<>();

  /** Records a file that existed before any test ran. */
  void addExisting(Path file, boolean isDocument) {
    roundsLeft.putIfAbsent(file, isDocument ? MANY : FEW);
  }

  void assignToTests(Path file) {
    roundsLeft.put(file, 0);
  }

  boolean isWrittenByUser(Path file) {
    return roundsLeft.getOrDefault(file, 0) > 0;
  }

  /** Records a file that was saved while no test ran. */
  void markSavedByUser(Path file) {
    roundsLeft.put(file, isWrittenByUser(file) ? MANY : FEW);
  }

  void beginRound() {
    changedThisRound.clear();
  }

  /** A file that a whole round left unchanged is the user's. */
  void completeRound() {
    roundsLeft.replaceAll(
        (file, left) -> left == 0 || changedThisRound.contains(file) ? left : MANY);
  }

  Response respondTo(Path file, boolean isOfTheSuite) {
    if (roundsLeft.containsKey(file) || !isOfTheSuite) {
      return countChange(file);
    }
    // A new document or test counts as a change of its folder, in case every round makes one.
    Path folder = requireNonNull(file.getParent());
    addExisting(folder, false);
    addExisting(file, false);
    return countChange(folder);
  }

  private Response countChange(Path file) {
    if (!isWrittenByUser(file) || !changedThisRound.add(file)) {
      return Response.IGNORE;
    }
    int left = roundsLeft.merge(file, -1, Integer::sum);
    return switch (left) {
      case 0 -> Response.GIVE_UP;
      case 1 -> Response.REPEAT;
      default -> Response.RESTART;
    };
  }
}
