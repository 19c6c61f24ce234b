package dev.falderal.cli;

import static dev.falderal.io.FileNames.isSameFile;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.falderal.cli.CommandSettings.ReportFile;
import dev.falderal.engine.RoundInputs;
import dev.falderal.exec.Cancellation;
import dev.falderal.io.AtomicFile;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.IoErrors;
import dev.falderal.model.EarlierFailures;
import dev.falderal.model.Location;
import dev.falderal.model.Plan;
import dev.falderal.model.ResultChanges;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.report.Report;
import dev.falderal.report.ReportFormat;
import dev.falderal.report.RerunCommands;
import dev.falderal.report.TerminalStyle;
import dev.falderal.store.KnownFailuresSettings;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes one report to stdout, and any number to files. */
final class ReportWriter {
  private static final String STDOUT = "/dev/stdout";
  private static final String STDERR = "/dev/stderr";

  private final Console console;
  private final Terminal terminal = Terminal.detect();
  private final CommandSettings.Reports settings;

  /** Those of the latest round, as far as they are known. */
  private RoundInputs inputs;

  private @Nullable EarlierFailures earlierFailures;
  private boolean hasWritten;

  ReportWriter(CommandSettings.Reports settings, RoundInputs inputs, Console console) {
    this.inputs = inputs;
    this.settings = settings;
    this.console = console;
  }

  ReportWriter with(CommandSettings latest) throws UsageException {
    var next =
        new ReportWriter(
            latest.reports(), new RoundInputs(latest.engine(), inputs.read()), console);
    next.hasWritten = hasWritten;
    if (!latest.reports().files().equals(settings.files())) {
      next.prepare();
    }
    return next;
  }

  /** Checks before the round that the files can be written, and that they replace no input. */
  void prepare() throws UsageException {
    Set<Path> taken = new HashSet<>();
    for (ReportFile report : settings.files()) {
      if (!isStandardStream(report.file())) {
        checkWritable(report.file());
      }
      if (!taken.add(report.file().toAbsolutePath().normalize())) {
        throw new UsageException("two reports would be written to " + report.file());
      }
    }
    protect(inputs);
    KnownFailuresSettings known = inputs.settings().knownFailures();
    if (known != null && known.mode() != KnownFailuresSettings.Mode.READ) {
      checkWritable(known.file());
    }
  }

  private static void checkWritable(Path file) throws UsageException {
    try {
      AtomicFile.prepare(file);
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + IoErrors.of(e));
    }
  }

  /** The report files, stdout and stderr. */
  List<String> files() {
    return Lists.concat(
        List.of(STDOUT, STDERR), Lists.map(settings.files(), it -> it.file().toString()));
  }

  /** Whether stdout is closed and there is no report file to write. */
  boolean hasNoReader() {
    return console.isOutputClosed() && settings.files().isEmpty();
  }

  /** Refuses to write a report over a file that is being read. */
  void protect(RoundInputs latest) throws UsageException {
    inputs = latest;
    if (settings.files().isEmpty()) {
      return;
    }
    List<String> read = Lists.concat(inputs.files(), inputs.scripts());
    for (ReportFile report : settings.files()) {
      for (String input :
          report.format() == ReportFormat.JSON ? read : Lists.concat(read, inputs.results())) {
        if (isSameFile(report.file(), input)) {
          throw new UsageException(
              "the report " + report.file() + " would replace " + input + ", which is being read");
        }
      }
    }
  }

  ProgressListener startProgress(Plan plan, Cancellation round, CancelledRuns cancelled) {
    boolean showsLine = settings.format() == ReportFormat.PRETTY && terminal.canShowProgress();
    ProgressLine line = showsLine ? new ProgressLine(console, terminal.columns(), plan) : null;
    return new ProgressListener(line, this, settings.verbose(), round, cancelled);
  }

  /** Prints a line on stdout, or on stderr if stdout is for a program to read. */
  void remark(String line) {
    if (settings.format().isForPeople() && !settings.isReplacedByPatch()) {
      console.print(out -> out.write(Texts.visible(line) + "\n"));
    } else {
      console.printError(Texts.visible(line));
    }
  }

  /** Writes every report that it can, and says whether that was all of them. */
  boolean write(
      SuiteResults suite,
      ResultChanges changes,
      RerunCommands rerun,
      Predicate<Test> isNamed,
      DiagnosticPrinter messages) {
    hasWritten = true;
    TerminalStyle plain = fileStyle(settings.verbose(), rerun.inProjectFolder(), isNamed);
    boolean written = save(settings.files(), suite, it -> it.report(plain, changes), messages);
    Report report = settings.format().report(style(rerun, isNamed), changes);
    console.print(out -> report.write(suite, out));
    return written;
  }

  /** Writes that no test ran to every report, in place of those of an earlier round. */
  void writeUnfinished(
      SuiteResults.Ending ending, List<String> problems, DiagnosticPrinter messages) {
    SuiteResults nothing = SuiteResults.none(ending, problems, earlierFailures);

    save(Lists.filter(settings.files(), it -> !isInUse(it)), nothing, this::unfinished, messages);
    if (!settings.format().isForPeople()) {
      console.print(out -> unfinished(settings.format()).write(nothing, out));
    }
  }

  /** Marks another command's reports as unfinished, in case we are killed. Our own may stay. */
  void replaceEarlierReports(DiagnosticPrinter messages) {
    List<ReportFile> earlier = new ArrayList<>(hasWritten ? List.of() : settings.files());
    earlier.removeIf(
        it -> !Files.isRegularFile(it.file()) || isStandardStream(it.file()) || isInUse(it));
    var nothing = SuiteResults.none(SuiteResults.Ending.INTERRUPTED, List.of(), earlierFailures);
    save(earlier, nothing, this::unfinished, messages);
  }

  private static boolean isStandardStream(Path file) {
    return isSameFile(file, STDOUT) || isSameFile(file, STDERR);
  }

  /** From now on every report hands these on, so it may replace the file that they came from. */
  void handOn(@Nullable EarlierFailures failures) {
    earlierFailures = failures;
  }

  private static boolean holdsOtherText(ReportFile report) {
    try {
      String text =
          Files.isRegularFile(report.file()) && !isStandardStream(report.file())
              ? Utf8.decode(Files.readAllBytes(report.file()))
              : "";
      return !text.isEmpty() && !text.contains(report.format().signature());
    } catch (IOException unreadable) {
      return true;
    }
  }

  private boolean isInUse(ReportFile report) {
    Path baseline = inputs.settings().baseline();
    boolean keepsResults =
        earlierFailures != null
            && report.format() == ReportFormat.JSON
            && (baseline == null || !isSameFile(report.file(), baseline.toString()));
    return inputs.mayInclude(report.file())
        || (inputs.mayLackListedFiles() && holdsOtherText(report))
        || (!keepsResults
            && inputs.results().stream().anyMatch(it -> isSameFile(report.file(), it)));
  }

  CallersFolder caller() {
    return console.caller();
  }

  /** How standard output looks. */
  TerminalStyle style(RerunCommands rerun, Predicate<Test> isNamed) {
    return new TerminalStyle(
        settings.colored(), terminal.columns(), settings.verbose(), rerun, isNamed, caller());
  }

  /** A file has no colours, and its paths start from the project's folder. */
  private TerminalStyle fileStyle(boolean verbose, RerunCommands rerun, Predicate<Test> isNamed) {
    return new TerminalStyle(
        false, terminal.columns(), verbose, rerun, isNamed, CallersFolder.SAME);
  }

  private Report unfinished(ReportFormat format) {
    return format.report(fileStyle(false, RerunCommands.NONE, test -> false), ResultChanges.NONE);
  }

  private boolean save(
      List<ReportFile> files,
      SuiteResults suite,
      Function<ReportFormat, Report> reports,
      DiagnosticPrinter messages) {
    boolean written = true;
    for (ReportFile destination : files) {
      try {
        writeTo(destination.file(), out -> reports.apply(destination.format()).write(suite, out));
      } catch (IOException e) {
        messages.error(
            Location.of(destination.file().toString()), "cannot write it: " + IoErrors.of(e));
        written = false;
      }
    }
    return written;
  }

  /** Reopening our own stdout or stderr would write at a second offset, and overwrite text. */
  private void writeTo(Path file, Console.Printer printer) throws IOException {
    if (isSameFile(file, STDOUT)) {
      console.print(printer);
    } else if (isSameFile(file, STDERR)) {
      console.printOnStderr(printer);
    } else {
      AtomicFile.write(
          file,
          bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            printer.print(out);
            out.flush();
          });
    }
  }
}
