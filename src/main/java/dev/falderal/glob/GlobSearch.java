package dev.falderal.glob;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.falderal.io.IoErrors;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search for the matches of a glob. It looks only where a match could be. */
public final class GlobSearch {
  private final List<String> files = new ArrayList<>();
  private boolean hasFoundFolder;

  private GlobSearch() {}

  /** An exception may name a file or a folder. */
  public static GlobSearch of(Glob glob, List<Glob> exceptions) throws IOException {
    List<PathPattern> leftOut =
        exceptions.stream().flatMap(it -> it.alternatives().stream()).toList();
    GlobSearch search = new GlobSearch();
    search.searchFolder(
        Path.of(""),
        PartialMatch.start(glob.alternatives()),
        PartialMatch.start(leftOut),
        List.of());
    Collections.sort(search.files);
    return search;
  }

  /** The files that match, sorted by path. */
  public List<String> files() {
    return files;
  }

  /** Whether the glob matches any folder outside its exceptions. */
  public boolean hasFoundFolder() {
    return hasFoundFolder;
  }

  /**
   * @param ancestors the identities of the folders above, from the first wildcard downwards. The
   *     folders before that wildcard are named outright, so a link to one of them is no cycle yet.
   */
  private void searchFolder(
      Path folder, PartialMatch wanted, PartialMatch leftOut, List<Object> ancestors)
      throws IOException {
    boolean needsListing = wanted.expectsWildcard();
    List<Object> chain =
        needsListing || !ancestors.isEmpty() ? withFolder(ancestors, folder) : ancestors;
    for (String name : wanted.expectedLiterals()) {
      boolean isUnlisted = NamePattern.isUnlisted(name);
      if (isUnlisted || !needsListing) {
        // The names . and .. lead back to an ancestor without making a cycle.
        List<Object> above = isUnlisted ? List.of() : chain;
        visit(folder.resolve(name), wanted.after(name), leftOut.after(name), above);
      }
    }
    if (needsListing) {
      for (Path entry : entries(folder)) {
        String name = entry.getFileName().toString();
        visit(entry, wanted.after(name), leftOut.after(name), chain);
      }
    }
  }

  private void visit(Path path, PartialMatch wanted, PartialMatch leftOut, List<Object> ancestors)
      throws IOException {
    boolean isWantedAsFile = wanted.matchesFile() && !leftOut.matchesFile();
    boolean isWantedAsFolder = wanted.matchesFolder() && !leftOut.matchesFolder();
    boolean mayHoldMatches = wanted.mayMatchBelow() && !leftOut.matchesFolder();
    if (!isWantedAsFile && !isWantedAsFolder && !mayHoldMatches) {
      return;
    }
    BasicFileAttributes attributes = attributes(path, mayHoldMatches);
    if (attributes != null && attributes.isDirectory()) {
      hasFoundFolder |= isWantedAsFolder;
      if (mayHoldMatches) {
        searchFolder(path, wanted, leftOut, ancestors);
      }
    } else if (attributes != null && isWantedAsFile) {
      files.add(path.toString());
    }
  }

  /** Those of a link's target, or of the link itself if it dangles. Null if nothing is there. */
  private static @Nullable BasicFileAttributes attributes(Path path, boolean mayHoldMatches)
      throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      // A target that may not be looked at could be a folder of tests.
      if (e instanceof AccessDeniedException && mayHoldMatches) {
        throw cannotSearch(path, e);
      }
    }
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException missing) {
      return null;
    } catch (IOException e) {
      throw cannotSearch(path, e);
    }
  }

  private static List<Object> withFolder(List<Object> ancestors, Path folder) throws IOException {
    Object key = Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
    Object identity = key != null ? key : folder.toRealPath();
    if (ancestors.contains(identity)) {
      throw new IOException(
          folder + ": this link makes a cycle; remove it, or leave it out with `except`");
    }
    return Lists.concat(ancestors, List.of(identity));
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (UncheckedIOException e) {
      throw cannotSearch(folder, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw cannotSearch(folder, e);
    }
  }

  private static IOException cannotSearch(Path path, IOException cause) {
    String name = path.toString().isEmpty() ? "." : path.toString();
    return new IOException(name + ": " + IoErrors.of(cause), cause);
  }
}
