package dev.falderal.report;

import dev.falderal.model.ResultChanges;
import dev.falderal.store.ResultsFile;
import java.util.List;

/** The kinds of report, by the names that users give them. */
public enum ReportFormat {
  PRETTY,
  CLASSIC,
  JSON,
  JUNIT,
  TAP,
  GITHUB,
  MARKDOWN,
  HTML,
  BADGE;

  /** Whether other lines may be mixed in with it on stdout. */
  public boolean isForPeople() {
    return this == PRETTY || this == CLASSIC;
  }

  /** A text that every report in this format holds. */
  public String signature() {
    return switch (this) {
      case PRETTY, CLASSIC, MARKDOWN, GITHUB -> "Total test runs: ";
      case JSON -> "\"ending\"";
      case JUNIT -> "<testsuites";
      case TAP -> "TAP version";
      case HTML -> "</html>";
      case BADGE -> "conformance</text>";
    };
  }

  public Report report(TerminalStyle style, ResultChanges changes) {
    return switch (this) {
      case PRETTY -> new PrettyReport(style, changes);
      case CLASSIC -> new ClassicReport(style.caller());
      case JSON -> ResultsFile::write;
      case JUNIT -> new JunitReport();
      case TAP -> new TapReport();
      case GITHUB -> new GithubReport(changes);
      case MARKDOWN -> new MarkdownReport(changes);
      case HTML -> new HtmlReport("", List.of());
      case BADGE -> new BadgeReport();
    };
  }
}
