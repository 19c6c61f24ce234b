package dev.falderal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.Verdict;
import dev.falderal.model.VerdictCounts;
import dev.falderal.text.Texts;
import dev.falderal.text.UniqueNames;
import java.io.BufferedWriter;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** JUnit's XML as Jenkins and GitLab read it, with a suite for each implementation. */
final class JunitReport implements Report {
  /** GitLab refuses a file of 30 MB. */
  private static final long MAX_BYTES = 29_000_000;

  /** The most characters of a failure's text and of a name. Each is tried until the file fits. */
  private record Limits(int text, int name) {}

  private static final List<Limits> LIMITS =
      List.of(
          new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE),
          new Limits(8000, 1000),
          new Limits(1000, 300),
          new Limits(200, 150),
          new Limits(0, 80),
          new Limits(0, 20));

  @Override
  public void write(SuiteResults suite, Writer out) throws IOException {
    int choice = 0;
    while (choice < LIMITS.size() - 1 && size(suite, LIMITS.get(choice)) > MAX_BYTES) {
      choice++;
    }
    write(suite, LIMITS.get(choice), out);
  }

  private static long size(SuiteResults suite, Limits limits) throws IOException {
    DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
    try (Writer out = new BufferedWriter(new OutputStreamWriter(counter, UTF_8))) {
      write(suite, limits, out);
    }
    return counter.size();
  }

  private static void write(SuiteResults suite, Limits limits, Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      int unfinished = suite.isComplete() ? 0 : 1;
      startGroup(xml, "testsuites", "falderal", suite.results(), unfinished);
      for (Map.Entry<String, List<RunResult>> group : suite.byImplementation().entrySet()) {
        startGroup(xml, "testsuite", group.getKey(), group.getValue(), 0);
        UniqueNames names = new UniqueNames();
        for (RunResult result : group.getValue()) {
          writeCase(xml, result, names, limits);
        }
        end(xml);
      }
      if (unfinished > 0) {
        startGroup(xml, "testsuite", "falderal", List.of(), unfinished);
        start(xml, "testcase", "classname", "falderal", "name", "all tests were run");
        start(xml, "error", "message", SummaryText.whyIncomplete(suite));
        end(xml);
        end(xml);
        end(xml);
      }
      end(xml);
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static void startGroup(
      XMLStreamWriter xml, String element, String name, List<RunResult> results, int unfinished)
      throws XMLStreamException {
    VerdictCounts counts = VerdictCounts.of(results);
    int errors = counts.count(Verdict.ERROR);
    Duration time = results.stream().map(RunResult::duration).reduce(Duration.ZERO, Duration::plus);
    start(xml, element, "name", name, "tests", results.size() + unfinished);
    set(xml, "failures", counts.failures() - errors, "errors", errors + unfinished);
    set(xml, "skipped", counts.count(Verdict.SKIPPED) + counts.count(Verdict.KNOWN_FAILURE));
    set(xml, "time", seconds(time));
  }

  private static void writeCase(
      XMLStreamWriter xml, RunResult result, UniqueNames names, Limits limits)
      throws XMLStreamException {
    Test test = result.test();
    // Jenkins takes the last dot for the end of a package. GitLab keeps one test of each name.
    String classname =
        result.implementation().name() + "." + test.location().plainFile().replace('.', '_');

    String name = names.claim(classname, Texts.cut(test.title(), limits.name()));
    start(xml, "testcase", "classname", classname, "name", name);
    set(xml, "file", test.location().file(), "line", test.location().line());
    set(xml, "time", seconds(result.duration()));
    Verdict verdict = result.verdict();
    if (verdict.isFailure()) {
      String element = verdict == Verdict.ERROR ? "error" : "failure";
      start(xml, element, "type", verdict.word(), "message", FailureDetails.headline(result));
      String text =
          Texts.visible(test.location() + "\nBody:\n" + Texts.abridge(test.body()) + "\n")
              + FailureDetails.inFull(result);
      xml.writeCharacters(limits.text() == 0 ? "" : Texts.abridge(text, limits.text()));
      xml.writeEndElement();
    } else if (verdict != Verdict.PASS) {
      String reason = requireNonNullElse(result.run().skipReason(), "known failure");
      start(xml, "skipped", "message", reason);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static void start(XMLStreamWriter xml, String element, Object... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    set(xml, attributes);
  }

  /** Writes attributes, from names and values in turn. */
  private static void set(XMLStreamWriter xml, Object... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i].toString(), Texts.visible(attributes[i + 1].toString()));
    }
  }

  private static void end(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }

  private static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).toPlainString();
  }
}
