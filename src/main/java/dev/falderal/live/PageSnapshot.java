package dev.falderal.live;

import dev.falderal.model.SuiteResults;
import dev.falderal.model.Verdict;
import dev.falderal.report.HtmlReport;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What the live page shows: a unique ETag, the last results, and any errors since then. */
record PageSnapshot(String tag, SuiteResults suite, List<String> problems) {
  static final String SCRIPT = "/live.js";

  static PageSnapshot of(SuiteResults suite, List<String> problems) {
    return new PageSnapshot(Long.toHexString(new Random().nextLong()), suite, problems);
  }

  void writePage(Writer out) throws IOException {
    new HtmlReport(SCRIPT + "?" + tag, problems).write(suite, out);
  }

  /** A node as JSON. While the results are out of date, its verdict is an error. */
  Map<String, @Nullable Object> json(ResultTree node) {
    Map<String, @Nullable Object> fields = node.inFull();
    fields.put("complete", suite.isComplete());
    fields.put("problems", problems);
    if (!problems.isEmpty()) {
      fields.put("verdict", Verdict.ERROR.word());
    }
    return fields;
  }
}
