package dev.falderal.exec;

import dev.falderal.model.BaseFolder;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.launcher.CommandLauncher;
import org.jspecify.annotations.Nullable;

/** Gives a process the caller's environment, and perhaps a mark by which to find its orphans. */
final class ChildEnvironment {
  /** Set if the launcher script replaced {@code LC_ALL}: {@code =} and the old value, or empty. */
  private final @Nullable String callersLocale = System.getProperty("falderal.callersLocale");

  Process exec(
      CommandLauncher launcher, CommandLine command, BaseFolder base, @Nullable String mark)
      throws IOException {
    File folder = base.isCurrent() ? null : new File(base.path());
    boolean unsetsLocale = "".equals(callersLocale);
    Map<String, String> added = addedVariables(mark);
    if (!unsetsLocale && added.isEmpty()) {
      return launcher.exec(command, null, folder);
    }
    Map<String, String> all = new HashMap<>(System.getenv());
    // Java puts this character in place of the bytes of a variable that it cannot decode.
    boolean isExactCopy = all.toString().indexOf('\uFFFD') < 0;
    if (isExactCopy) {
      if (unsetsLocale) {
        all.remove("LC_ALL");
      }
      all.putAll(added);
      return launcher.exec(command, all, folder);
    }
    // The environment is inherited whole, and env makes the changes.
    List<String> words = new ArrayList<>(List.of("/usr/bin/env"));
    words.addAll(unsetsLocale ? List.of("-u", "LC_ALL") : List.of());
    added.forEach((name, value) -> words.add(name + "=" + value));
    words.addAll(List.of(command.toStrings()));
    return launcher.exec(new LiteralCommandLine(words), null, folder);
  }

  private Map<String, String> addedVariables(@Nullable String mark) {
    Map<String, String> added = new HashMap<>();
    if (callersLocale != null && !callersLocale.isEmpty()) {
      added.put("LC_ALL", callersLocale.substring(1));
    }
    if (mark != null) {
      // An outer falderal's mark is kept, so that it can still find this process.
      String outer = System.getenv(ProcessTree.MARK_VARIABLE);
      added.put(ProcessTree.MARK_VARIABLE, outer == null ? mark : outer + " " + mark);
    }
    return added;
  }
}
