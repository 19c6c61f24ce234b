package dev.falderal.report;

import dev.falderal.io.FileNames;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Workflow commands, which GitHub Actions shows on the failing lines. */
record GithubReport(ResultChanges changes) implements Report {
  /** GitHub cuts a longer message short. */
  private static final int MAX_MESSAGE = 4000;

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    // GitHub shows only the first ten errors.
    if (!suite.isComplete()) {
      out.write("::error title=falderal::" + message(SummaryText.whyIncomplete(suite)) + "\n");
    }
    for (RunResult result : suite.results()) {
      if (result.verdict().isFailure()) {
        Test test = result.test();
        // The job log shows only the message, so it repeats the place.
        String text = result.run().describe() + "\n" + FailureDetails.inFull(result);
        out.write(
            "::error file=%s,line=%s,endLine=%s,title=%s::%s\n"
                .formatted(
                    property(pathInWorkspace(test.location().plainFile())),
                    test.location().line(),
                    test.origin().lastLine(),
                    property(result.implementation().name() + ": " + test.title()),
                    message(Texts.abridge(text, MAX_MESSAGE))));
      }
    }
    for (Map.Entry<String, List<RunResult>> list : changes.sinceBaseline().entrySet()) {
      String text =
          list.getKey()
              + ":\n"
              + String.join("\n", Lists.map(list.getValue(), SummaryText::runAndTitle));
      out.write("::notice title=falderal::" + message(Texts.abridge(text, MAX_MESSAGE)) + "\n");
    }
    if (changes.hasBaseline()) {
      out.write("::notice title=falderal::" + message(changes.summary()) + "\n");
    }
    for (String skips : SummaryText.skips(suite)) {
      out.write("::notice title=falderal::Skipped: " + message(skips) + "\n");
    }
    out.write("::notice title=falderal::" + SummaryText.withKnownFailures(suite.counts()) + "\n");
  }

  private static String pathInWorkspace(String file) {
    String workspace = System.getenv("GITHUB_WORKSPACE");
    if (workspace == null || workspace.isEmpty()) {
      return file;
    }
    Path root = FileNames.resolved(workspace);
    Path path =
        FileNames.normalised(file).startsWith(root)
            ? FileNames.normalised(file)
            : FileNames.resolved(file);
    return path.startsWith(root) ? root.relativize(path).toString() : file;
  }

  private static String message(String text) {
    return Texts.visible(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return message(text).replace(":", "%3A").replace(",", "%2C");
  }
}
