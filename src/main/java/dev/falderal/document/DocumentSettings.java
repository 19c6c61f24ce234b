package dev.falderal.document;

import dev.falderal.model.BaseFolder;
import dev.falderal.model.ComparisonRules;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which Falderal documents to read.
 *
 * @param paths files and folders, spelt as reports are to print them
 * @param readOnce whether a file that is named twice is read only once
 */
public record DocumentSettings(
    List<String> paths,
    @Nullable ProjectSettings project,
    InputStream standardInput,
    boolean readOnce,
    boolean selfTest,
    ParseSettings parsing) {

  public static DocumentSettings of(List<String> paths, ComparisonRules rules) {
    return new DocumentSettings(
        paths, null, InputStream.nullInputStream(), false, false, new ParseSettings(rules, false));
  }

  /** Where commands and globs start. */
  public BaseFolder baseFolder() {
    return project == null ? BaseFolder.CURRENT : BaseFolder.holding(project.file());
  }

  public DocumentSettings withRules(ComparisonRules others) {
    return new DocumentSettings(
        paths,
        project,
        standardInput,
        readOnce,
        selfTest,
        new ParseSettings(others, parsing.allowsUnfinished()));
  }
}
