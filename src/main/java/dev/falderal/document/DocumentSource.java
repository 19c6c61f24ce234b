package dev.falderal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.io.FileFinder;
import dev.falderal.io.FileNames;
import dev.falderal.io.IoErrors;
import dev.falderal.io.Resources;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Location;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds and reads the documents that paths name. */
public final class DocumentSource {
  /** The path that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** What reports call standard input. */
  private static final String STANDARD_INPUT_NAME = "<stdin>";

  private static final int MAX_SIZE = 64 << 20;

  private static final String SELF_TEST = "self-test.md";

  private final DocumentSettings settings;
  private final List<Document> documents = new ArrayList<>();
  private final Set<Object> seen = new HashSet<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  public DocumentSource(DocumentSettings settings) {
    this.settings = settings;
  }

  public DocumentSet read() {
    for (String path : settings.paths()) {
      read(path);
    }
    if (settings.selfTest()) {
      parse(SELF_TEST, Resources.read(DocumentSource.class, SELF_TEST).getBytes(UTF_8));
    }
    return DocumentSet.of(documents, problems);
  }

  private void read(String path) {
    try {
      if (path.equals(STANDARD_INPUT)) {
        add(STANDARD_INPUT_NAME, settings.standardInput());
      } else if (new File(path).isDirectory()) {
        readFolder(path);
      } else if (new File(path).length() > MAX_SIZE) {
        refuseAsTooLarge(path);
      } else {
        try (InputStream in = open(path)) {
          add(path, in);
        }
      }
    } catch (IOException | InvalidPathException e) {
      problems.add(Diagnostic.error(Location.of(path), IoErrors.cannotRead(path, e)));
    }
  }

  private static InputStream open(String path) throws IOException {
    // FileInputStream loads faster, but Files gives the better error message.
    return new File(path).canRead()
        ? new FileInputStream(path)
        : Files.newInputStream(Path.of(path));
  }

  private void readFolder(String folder) throws IOException {
    List<String> found = FileFinder.filesUnder(Path.of(folder), FileFinder::isMarkdown);
    if (found.isEmpty()) {
      String message = "this folder holds no Markdown files; name other files one by one";
      problems.add(Diagnostic.warning(Location.of(folder), message));
    }
    found.forEach(this::read);
  }

  private void add(String name, InputStream in) throws IOException {
    // Copied piecemeal, because readNBytes seeks, which a pipe does not allow.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
      bytes.write(chunk, 0, length);
      if (bytes.size() > MAX_SIZE) {
        refuseAsTooLarge(name);
        return;
      }
    }
    if (!settings.readOnce() || seen.add(FileNames.identity(name))) {
      parse(name, bytes.toByteArray());
    }
  }

  private void parse(String name, byte[] bytes) {
    documents.add(DocumentFile.parse(name, bytes, settings.rules()).document());
  }

  private void refuseAsTooLarge(String name) {
    String message = "this document is larger than 64 MiB; split it into several";
    problems.add(Diagnostic.error(Location.of(name), message));
  }

  /** A file's name without its folder and its last extension. */
  public static String stem(String file) {
    return file.equals(STANDARD_INPUT_NAME)
        ? "stdin"
        : FileNames.withoutExtension(FileNames.withoutFolder(file));
  }
}
