package dev.falderal.update;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.io.AtomicFile;
import dev.falderal.io.FileEditor;
import dev.falderal.io.FileNames;
import dev.falderal.io.UserFiles;
import dev.falderal.model.FileEdit;
import dev.falderal.text.Lists;
import dev.falderal.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Collects edits in place of making them, and writes them in the form that {@code git apply} takes.
 */
public final class GitPatch implements FileEditor {
  private final Path root;
  private final Map<Path, FileEdit> edits = new LinkedHashMap<>();

  /** Its paths start from the top of the repository, as Git needs, or else from this folder. */
  public GitPatch(String folder) {
    Path real = FileNames.resolved(folder);
    this.root = FileNames.repositoryOf(real).orElse(real);
  }

  /** Refuses what {@link UserFiles#apply} would, had the earlier edits been made. */
  @Override
  public boolean apply(List<FileEdit> together) throws IOException {
    Map<Path, FileEdit> needed = new LinkedHashMap<>();
    for (FileEdit edit : Lists.filter(together, it -> !Objects.equals(it.before(), it.after()))) {
      Path file = target(edit);
      FileEdit earlier = edits.get(file);
      String now = earlier == null ? UserFiles.read(edit.file()) : earlier.after();
      if (Objects.equals(now, edit.before())) {
        AtomicFile.checkWritable(Path.of(edit.file()));
        needed.put(
            file,
            earlier == null ? edit : new FileEdit(edit.file(), earlier.before(), edit.after()));
      } else if (!Objects.equals(now, edit.after())) {
        return false;
      }
    }
    edits.putAll(needed);
    return true;
  }

  /** An update writes through a symbolic link, but removes the link itself. */
  private static Path target(FileEdit edit) {
    return edit.after() != null
        ? FileNames.resolved(edit.file())
        : FileNames.resolved(FileNames.folder(edit.file()))
            .resolve(FileNames.withoutFolder(edit.file()));
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /** Where to apply it. */
  public Path root() {
    return root;
  }

  public boolean leavesItsRoot() {
    return edits.keySet().stream().anyMatch(it -> !it.startsWith(root));
  }

  /** Every byte of it, in the form of {@link Utf8}. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Path, FileEdit> entry : edits.entrySet()) {
      Path file = entry.getKey();
      String before = entry.getValue().before();
      String after = entry.getValue().after();
      String old = quoted("a/" + root.relativize(file));
      String now = quoted("b/" + root.relativize(file));
      text.append("diff --git " + old + " " + now + "\n");
      if (before == null) {
        text.append("new file mode 100644\n");
      } else if (after == null && Files.isSymbolicLink(file)) {
        text.append("deleted file mode 120000\n");
        before = Files.readSymbolicLink(file).toString();
      } else if (after == null) {
        text.append("deleted file mode " + (Files.isExecutable(file) ? "100755\n" : "100644\n"));
      }
      String hunks =
          UnifiedDiff.hunks(requireNonNullElse(before, ""), requireNonNullElse(after, ""));
      if (!hunks.isEmpty()) {
        text.append("--- " + (before == null ? "/dev/null" : old) + "\n");
        text.append("+++ " + (after == null ? "/dev/null" : now) + "\n").append(hunks);
      }
    }
    return text.toString();
  }

  /** Git reads a name in double quotes as a C string. */
  private static String quoted(String name) {
    if (name.matches("[\\w@%+=:,./-]+")) {
      return name;
    }
    StringBuilder text = new StringBuilder("\"");
    for (byte b : Utf8.encode(name)) {
      boolean isPlain = b >= ' ' && b <= '~' && b != '"' && b != '\\';
      text.append(isPlain ? Character.toString(b) : "\\%03o".formatted(b & 0xff));
    }
    return text.append('"').toString();
  }
}
