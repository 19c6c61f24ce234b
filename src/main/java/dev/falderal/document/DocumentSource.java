package dev.falderal.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.glob.Glob;
import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileFinder;
import dev.falderal.io.FileNames;
import dev.falderal.io.IoErrors;
import dev.falderal.io.Recipe;
import dev.falderal.io.Resources;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.IncludeGraph;
import dev.falderal.model.Location;
import dev.falderal.text.Lists;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and reads the documents that paths name, and those that they include. */
public final class DocumentSource {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final int MAX_SIZE = 64 << 20;
  private static final String SELF_TEST = "self-test.md";

  private final DocumentSettings settings;
  private final List<Document> documents = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<String> globs = new ArrayList<>();
  private final Set<String> named = new LinkedHashSet<>();
  private final Map<String, List<String>> included = new HashMap<>();
  private final Deque<Request> waiting = new ArrayDeque<>();

  /** The names of the first {@link #identified} documents. It is filled only if it is needed. */
  private final Map<Object, String> namesByIdentity = new HashMap<>();

  private int identified;

  /** A file or folder to read, and the {@code Include} that leads to it, if one does. */
  private record Request(String path, @Nullable Location pragma) {}

  public DocumentSource(DocumentSettings settings) {
    this.settings = settings;
  }

  /** Reads some paths, and returns their documents together with those of any earlier call. */
  public DocumentSet read(List<String> paths) {
    for (String path : paths) {
      waiting.add(new Request(path, null));
    }
    while (!waiting.isEmpty()) {
      read(waiting.pop());
    }
    if (settings.selfTest()) {
      byte[] bytes = Resources.read(DocumentSource.class, SELF_TEST).getBytes(UTF_8);
      add(new Request(SELF_TEST, null), bytes);
    }
    var graph = new IncludeGraph(Set.copyOf(named), Map.copyOf(included));
    return new DocumentSet(
        List.copyOf(documents),
        List.copyOf(problems),
        List.of(),
        List.copyOf(globs),
        List.of(),
        graph);
  }

  private void read(Request request) {
    String path = request.path;
    Recipe recipe = Recipe.of(path);
    if (request.pragma != null) {
      globs.add(Glob.quote(path));
    }
    try {
      if (path.equals(STANDARD_INPUT)) {
        read(new Request(Location.STANDARD_INPUT, null), settings.standardInput());
      } else if (new File(path).isDirectory()) {
        readFolder(request);
      } else if (recipe != null && !new File(recipe.folder().resolve(".")).isDirectory()) {
        globs.add(Glob.quote(recipe.folder().path()) + "/**");
        problems.add(
            error(new Request(recipe.folder().path(), request.pragma), "there is no such folder"));
      } else if (new File(path).length() > MAX_SIZE) {
        refuseAsTooLarge(request);
      } else {
        try (InputStream in = open(DocumentNames.fileOf(path))) {
          read(request, in);
        }
      }
    } catch (IOException | InvalidPathException e) {
      problems.add(error(request, IoErrors.cannotRead(path, e)));
    }
  }

  private static InputStream open(String path) throws IOException {
    // FileInputStream loads faster, but Files gives the better error message.
    return new File(path).canRead()
        ? new FileInputStream(path)
        : Files.newInputStream(Path.of(path));
  }

  private void readFolder(Request folder) throws IOException {
    List<String> found = FileFinder.filesUnder(Path.of(folder.path), FileFinder::isMarkdown);
    if (found.isEmpty()) {
      String message = "this folder holds no Markdown files; name other files one by one";
      problems.add(error(folder, message).asWarning());
    }
    if (folder.pragma != null) {
      globs.add(Glob.quote(folder.path) + "/**/" + FileFinder.MARKDOWN_GLOB);
      found = Lists.map(found, it -> FileNames.asOperand(Location.plain(it)));
    }
    readNext(Lists.map(found, it -> new Request(it, folder.pragma)));
  }

  private void readNext(List<Request> requests) {
    for (int i = requests.size() - 1; i >= 0; i--) {
      waiting.push(requests.get(i));
    }
  }

  private void read(Request request, InputStream in) throws IOException {
    // Copied piecemeal, because readNBytes seeks, which a pipe does not allow.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
      bytes.write(chunk, 0, length);
      if (bytes.size() > MAX_SIZE) {
        refuseAsTooLarge(request);
        return;
      }
    }
    add(request, bytes.toByteArray());
  }

  private void add(Request request, byte[] bytes) {
    // The Python tool runs a file as often as it is named, but it has no `Include`.
    String earlier = settings.readOnce() || !included.isEmpty() ? earlierName(request.path) : null;
    Collection<String> list =
        request.pragma == null ? named : requireNonNull(included.get(request.pragma.file()));
    list.add(requireNonNullElse(earlier, request.path));
    if (earlier == null) {
      DocumentFile file = DocumentFile.parse(request.path, bytes, settings.parsing());
      documents.add(file.document());
      checkProject(file);
      if (!file.includes().isEmpty()) {
        included.put(request.path, new ArrayList<>());
        readNext(
            Lists.map(
                file.includes(), it -> new Request(it.path(settings.baseFolder()), it.location())));
      }
    }
  }

  /** Says what does not work in a document because it is not the project file in use. */
  private void checkProject(DocumentFile file) {
    String name = file.document().name();
    if (settings.project() != null && settings.project().file().equals(name)) {
      return;
    }
    boolean isProjectFile = ProjectSettings.isProjectFile(name);
    if (isProjectFile
        && !FileNames.isSameFile(
            Path.of(FileNames.folder(name)), settings.baseFolder().resolve("."))) {
      String message =
          "this project is not in use, so its commands and globs do not start from its folder; run falderal there";
      problems.add(Diagnostic.warning(Location.of(name), message));
    } else if (!file.options().isEmpty()) {
      Location place = file.options().get(0).location();
      problems.add(
          isProjectFile
              ? Diagnostic.warning(
                  place, "these options are ignored, as this project is not in use")
              : Diagnostic.error(
                  place,
                  "only the project file, " + ProjectSettings.FILE_NAME + ", can have options"));
    }
  }

  /** The name under which a file has been read already, if it has. */
  private @Nullable String earlierName(String file) {
    for (; identified < documents.size(); identified++) {
      String name = documents.get(identified).name();
      namesByIdentity.putIfAbsent(DocumentNames.identity(name), name);
    }
    return namesByIdentity.isEmpty() ? null : namesByIdentity.get(DocumentNames.identity(file));
  }

  private void refuseAsTooLarge(Request request) {
    problems.add(error(request, "this document is larger than 64 MiB; split it into several"));
  }

  private static Diagnostic error(Request request, String message) {
    return request.pragma == null
        ? Diagnostic.error(Location.of(request.path), message)
        : Diagnostic.error(request.pragma, request.path + ": " + message);
  }

  /** A file's name without its folder and its last extension. */
  public static String stem(String file) {
    return file.equals(Location.STANDARD_INPUT)
        ? "stdin"
        : FileNames.withoutExtension(FileNames.withoutFolder(file));
  }
}
