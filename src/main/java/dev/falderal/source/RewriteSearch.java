package dev.falderal.source;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes to a file that read back as they are meant. A change is known by the first line
 * of its test.
 *
 * @param <F> a parsed file
 */
public final class RewriteSearch<F> {
  /** Changes a file, and checks the result. */
  public interface Rewriter<F> {
    /** Returns null if the changed file cannot be read at all. */
    @Nullable F rewrite(NavigableSet<Integer> changes);

    /** The tests that are not as they should be, or null if it cannot tell which they are. */
    @Nullable Set<Integer> misread(F candidate, Set<Integer> changes);
  }

  private final Rewriter<F> rewriter;
  private NavigableSet<Integer> accepted = new TreeSet<>();
  private F rewritten;

  private RewriteSearch(F original, Rewriter<F> rewriter) {
    this.rewriter = rewriter;
    this.rewritten = original;
  }

  /** The file with those of the changes that leave every test as it should be. */
  public static <F> F apply(F original, List<Integer> changes, Rewriter<F> rewriter) {
    RewriteSearch<F> search = new RewriteSearch<>(original, rewriter);
    search.attempt(changes);
    return search.rewritten;
  }

  /** Tries all the changes at once. If the result is misread, it bisects to find the bad ones. */
  private void attempt(List<Integer> changes) {
    NavigableSet<Integer> tried = new TreeSet<>(accepted);
    tried.addAll(changes);
    F candidate = rewriter.rewrite(tried);
    Set<Integer> misread = candidate == null ? null : rewriter.misread(candidate, tried);
    List<Integer> others =
        changes.stream().filter(it -> misread == null || !misread.contains(it)).toList();
    if (candidate != null && misread != null && misread.isEmpty()) {
      accepted = tried;
      rewritten = candidate;
    } else if (others.size() < changes.size()) {
      attempt(others);
    } else if (changes.size() > 1) {
      attempt(changes.subList(0, changes.size() / 2));
      attempt(changes.subList(changes.size() / 2, changes.size()));
    }
  }
}
