package dev.falderal.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command line as it was written. {@code help.txt} says what each option means. */
final class Options {
  final List<String> paths = new ArrayList<>();

  /** The full names of the options that were given. */
  final Set<String> given = new LinkedHashSet<>();

  /** Each option on the command line itself, as its full name and any value. */
  final List<List<String>> written = new ArrayList<>();

  @Parameter(names = {"-h", "--help"})
  boolean help;

  @Parameter(names = "--version")
  boolean version;

  @Parameter(names = {"-t", "--self-test"})
  boolean selfTest;

  @Parameter(names = {"-d", "--dump"})
  boolean dump;

  @Parameter(names = {"-b", "--substring-error"})
  boolean substringError;

  @Parameter(names = "--exact-error")
  boolean exactError;

  @Parameter(names = "--cavalier")
  boolean cavalier;

  @Parameter(names = "--strict")
  boolean strict;

  @Parameter(names = {"-v", "--verbose"})
  boolean verbose;

  @Parameter(names = {"-q", "--quiet"})
  boolean quiet;

  @Parameter(
      names = {"-f", "--functionality"},
      splitter = NoCommaSplitter.class)
  List<String> definitions = new ArrayList<>();

  @Parameter(
      names = {"-c", "--clear-functionality"},
      splitter = NoCommaSplitter.class)
  List<String> cleared = new ArrayList<>();

  @Parameter(
      names = {"-k", "--skip-functionality"},
      splitter = NoCommaSplitter.class)
  List<String> skipped = new ArrayList<>();

  @Parameter(names = {"-j", "--jobs"})
  String jobs = "1";

  @Parameter(names = "--fail-fast")
  boolean failFast;

  @Parameter(names = "--implementation", splitter = NoCommaSplitter.class)
  List<String> implementations = new ArrayList<>();

  @Parameter(names = "--filter")
  @Nullable String filter;

  @Parameter(names = "--list")
  boolean list;

  @Parameter(names = "--update")
  boolean update;

  @Parameter(names = "--color")
  String colour = "auto";

  @Parameter(names = "--scenarios")
  @Nullable String scenarios;

  @Parameter(names = "--prelude", splitter = NoCommaSplitter.class)
  List<String> preludes = new ArrayList<>();

  @Parameter(names = "--export")
  @Nullable String export;

  @Parameter(names = "--shard")
  @Nullable String shard;

  @Parameter(names = "--merge")
  boolean merge;

  @Parameter(names = "--format")
  @Nullable String format;

  @Parameter(names = "--report", splitter = NoCommaSplitter.class)
  List<String> reports = new ArrayList<>();

  @Parameter(names = "--known-failures")
  @Nullable String knownFailures;

  @Parameter(names = "--update-known-failures")
  boolean updateKnownFailures;

  @Parameter(names = "--watch")
  boolean watch;

  @Parameter(names = "--watch-path", splitter = NoCommaSplitter.class)
  List<String> watchPaths = new ArrayList<>();

  @Parameter(names = "--serve")
  @Nullable String serve;

  @Parameter(names = "--notify", splitter = NoCommaSplitter.class)
  List<String> webhooks = new ArrayList<>();

  @Parameter(names = "--timeout")
  @Nullable String timeout;

  @Parameter(names = "--max-output")
  @Nullable String maxOutput;
}
