package dev.falderal.io;

import dev.falderal.model.Location;
import dev.falderal.model.TestRun;
import dev.falderal.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder in which the user stands. The launcher starts the JVM in the project's folder, so the
 * engine and the stored files never depend on it. Only the command line and the terminal do.
 *
 * @param names those of its path from the project's folder, in which none is a link
 */
public record CallersFolder(List<String> names) {
  public static final CallersFolder SAME = new CallersFolder(List.of());

  public static CallersFolder detect() {
    String folder = System.getProperty("falderal.callersFolder");
    return folder == null ? SAME : new CallersFolder(FileNames.names(withoutProject(folder)));
  }

  public boolean isSame() {
    return names.isEmpty();
  }

  /** The path from the project's folder, for one that the user gave. */
  public String toProject(String path) {
    if (path.isEmpty()) {
      return path;
    } else if (path.startsWith("/")) {
      // The shell's name for the current folder may have links in it.
      String real =
          FileNames.resolved(FileNames.folder(path)) + "/" + FileNames.withoutFolder(path);
      return Stream.of(path, real)
          .map(CallersFolder::withoutProject)
          .filter(it -> !it.startsWith("/"))
          .findFirst()
          .orElse(path);
    }
    List<String> start = new ArrayList<>(names);
    Deque<String> rest = new ArrayDeque<>(FileNames.names(path));
    rest.removeIf("."::equals);
    while (!start.isEmpty() && "..".equals(rest.peek())) {
      start.remove(start.size() - 1);
      rest.pop();
    }
    return join(Lists.concat(start, rest));
  }

  /** The path that the user would give, for one from the project's folder. */
  public String show(String path) {
    if (isSame() || path.startsWith("/") || path.equals(Location.STANDARD_INPUT)) {
      return path;
    }
    List<String> target = FileNames.names(Location.plain(path));
    int shared = Lists.commonStart(names, target).size();
    List<String> up = Collections.nCopies(names.size() - shared, "..");
    return join(Lists.concat(up, target.subList(shared, target.size())));
  }

  public Location show(Location place) {
    return place.isInFile() ? new Location(show(place.file()), place.line()) : place;
  }

  /** Such as "spec.md:12 on awk". */
  public String show(TestRun run) {
    return show(run.test().location()) + " on " + run.implementation().name();
  }

  private static String withoutProject(String path) {
    String project = System.getProperty("user.dir");
    return path.startsWith(project + "/")
        ? join(FileNames.names(path.substring(project.length())))
        : path;
  }

  private static String join(List<String> names) {
    return names.isEmpty() ? "." : FileNames.asOperand(String.join("/", names));
  }
}
