package dev.falderal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.falderal.io.AtomicFile;
import dev.falderal.io.IoErrors;
import dev.falderal.model.Diagnostic;
import dev.falderal.model.Document;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Texts;
import dev.falderal.report.Report;
import dev.falderal.report.ReportFormat;
import dev.falderal.report.TerminalStyle;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the reports go: one to standard output, and any number to files. */
final class ReportWriter {
  private record Destination(ReportFormat format, Path file) {
    void checkIsNot(String input) throws UsageException {
      try {
        if (Files.isSameFile(file, Path.of(input))) {
          throw new UsageException(
              "the report " + file + " would replace " + input + ", which is being read");
        }
      } catch (IOException | InvalidPathException ignored) {
        // The report is a new file, or the input is not one.
      }
    }
  }

  private final Console console;
  private final Terminal terminal = Terminal.detect();
  private final ReportFormat format;
  private final boolean colour;
  private final List<Destination> destinations = new ArrayList<>();

  /** Finds out now, not after a long run, whether the files can be written. */
  ReportWriter(Options options, Console console) throws UsageException {
    this.console = console;
    this.format =
        options.format != null
            ? format("--format", options.format)
            : terminal.hasOutput() ? ReportFormat.PRETTY : ReportFormat.CLASSIC;
    this.colour =
        switch (options.colour) {
          case "auto" -> terminal.wantsColour();
          case "always" -> true;
          case "never" -> false;
          default -> throw SettingsParser.wrong("--color", "auto, always or never", options.colour);
        };
    Set<Path> taken = new HashSet<>();
    List<String> inputs = new ArrayList<>(options.preludes);
    if (options.knownFailures != null) {
      inputs.add(options.knownFailures);
    }
    for (String report : new LinkedHashSet<>(options.reports)) {
      int equals = report.indexOf('=');
      if (equals < 0 || equals == report.length() - 1) {
        throw SettingsParser.wrong("--report", "FORMAT=FILE", report);
      } else if (report.endsWith("=-")) {
        throw new UsageException(
            "--report writes a file; --format chooses what goes to standard output");
      }
      Destination destination =
          new Destination(
              format("--report", report.substring(0, equals)),
              writable(report.substring(equals + 1)));
      if (!taken.add(destination.file().toAbsolutePath().normalize())) {
        throw new UsageException("two reports would be written to " + destination.file());
      }
      for (String input : inputs) {
        destination.checkIsNot(input);
      }
      destinations.add(destination);
    }
    if (options.updateKnownFailures) {
      writable(requireNonNull(options.knownFailures));
    }
  }

  private static ReportFormat format(String option, String word) throws UsageException {
    List<String> words = Stream.of(ReportFormat.values()).map(ReportFormat::word).toList();
    if (!words.contains(word)) {
      throw SettingsParser.wrong(option, "one of " + String.join(", ", words), word);
    }
    return ReportFormat.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static Path writable(String file) throws UsageException {
    try {
      AtomicFile.prepare(Path.of(file));
      return Path.of(file);
    } catch (IOException | InvalidPathException e) {
      throw new UsageException("cannot write " + file + ": " + IoErrors.of(e));
    }
  }

  /** Every file that we write to, by some name. */
  List<String> files() {
    return Stream.concat(
            Stream.of("/dev/stdout", "/dev/stderr"),
            destinations.stream().map(it -> it.file().toString()))
        .toList();
  }

  /** Whether nothing that is written from now on would be seen. */
  boolean hasNoReader() {
    return console.isOutputClosed() && destinations.isEmpty();
  }

  /** Refuses to write a report over a document that is being tested. */
  void protect(Document document) throws UsageException {
    for (Destination destination : destinations) {
      if (!document.functionalities().isEmpty()) {
        destination.checkIsNot(document.name());
      }
    }
  }

  @Nullable ProgressLine startProgress(Plan plan) {
    return format == ReportFormat.PRETTY && terminal.canShowProgress()
        ? new ProgressLine(console, terminal.columns(), plan)
        : null;
  }

  /** Prints a line for people, where it cannot get into a report for a program. */
  void remark(String line) {
    if (format.isForPeople()) {
      console.print(out -> out.write(Texts.visible(line) + "\n"));
    } else {
      console.printError(Texts.visible(line));
    }
  }

  /** Writes every report that it can, and says whether that was all of them. */
  boolean write(SuiteResults suite, RerunCommandLine rerun, DiagnosticPrinter messages) {
    boolean written =
        save(destinations, suite, new TerminalStyle(false, terminal.columns(), rerun), messages);
    Report report = format.report(new TerminalStyle(colour, terminal.columns(), rerun));
    console.print(out -> report.write(suite, out));
    return written;
  }

  /** Records that nothing ran, so that neither older results nor none can be merged as these. */
  void writeRejection(DiagnosticPrinter messages) {
    save(
        destinations.stream().filter(it -> it.format() == ReportFormat.JSON).toList(),
        SuiteResults.REJECTED,
        new TerminalStyle(false, terminal.columns(), results -> ""),
        messages);
  }

  private static boolean save(
      List<Destination> files,
      SuiteResults suite,
      TerminalStyle plain,
      DiagnosticPrinter messages) {
    boolean written = true;
    for (Destination destination : files) {
      try {
        AtomicFile.write(
            destination.file(),
            bytes -> {
              Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
              destination.format().report(plain).write(suite, out);
              out.flush();
            });
      } catch (IOException e) {
        messages.accept(
            Diagnostic.error(
                new Location(destination.file().toString(), 0),
                "cannot write it: " + IoErrors.of(e)));
        written = false;
      }
    }
    return written;
  }
}
