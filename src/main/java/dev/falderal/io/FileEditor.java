package dev.falderal.io;

import dev.falderal.model.FileEdit;
import java.io.IOException;
import java.util.List;

/** Takes edits to the user's files: {@link UserFiles} makes them, and a dry run collects them. */
public interface FileEditor {
  /** Takes edits that belong together. False if a file has changed since it was read. */
  boolean apply(List<FileEdit> edits) throws IOException;
}
