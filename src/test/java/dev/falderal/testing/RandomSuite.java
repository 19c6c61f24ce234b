package dev.falderal.testing;

import static dev.falderal.testing.Documents.block;
import static dev.falderal.testing.Documents.namedShell;
import static dev.falderal.testing.Documents.pragma;
import static dev.falderal.testing.Documents.testsFor;

import dev.falderal.cli.InProcess;
import dev.falderal.io.FileFinder;
import dev.falderal.io.FileTrees;
import dev.falderal.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A suite with tests from every source, whose verdicts are known by construction. Its documents
 * share their files and most of their tests, but judge them by different rules.
 */
public final class RandomSuite implements AutoCloseable {

  private enum Source {
    BLOCKS,
    FILES,
    CASES,
    EXAMPLES,
    LISTING,
    AGREEMENT,
    SCENARIOS
  }

  /** A shell script. The version is only in a comment, so it changes the id and nothing else. */
  private record Script(String file, String alpha, String beta, boolean isNoisy, int version) {
    Script withVersion(int other) {
      return new Script(file, alpha, beta, isNoisy, other);
    }

    String body() {
      return "[ $N = alpha ] && o=%s || o=%s; echo $o%s # %d"
          .formatted(alpha, beta, isNoisy ? "; echo noise >&2" : "", version);
    }
  }

  /** A strict document fails a script that writes to standard error. */
  private record Part(String name, boolean isStrict, Set<Source> sources) {}

  public final InProcess command;
  private final Random random;
  private final Map<Source, List<Script>> scripts = new EnumMap<>(Source.class);
  private final List<Part> parts = new ArrayList<>();
  private int edits;

  public RandomSuite(long seed) throws IOException {
    random = new Random(seed);
    command = new InProcess(Files.createTempDirectory("suite").toRealPath());
    for (Source source : Source.values()) {
      List<Script> own = new ArrayList<>();
      for (int i = 1 + random.nextInt(3); i > 0; i--) {
        own.add(new Script("t" + i, output(), output(), random.nextInt(3) == 0, 0));
      }
      scripts.put(source, own);
    }
    List<Source> declared = List.copyOf(EnumSet.complementOf(EnumSet.of(Source.SCENARIOS)));
    List<Source> likely = shuffled(declared).subList(0, 3);
    for (String name : List.of("a.md", "b.md")) {
      Set<Source> sources = EnumSet.copyOf(shuffled(likely).subList(0, 2));
      parts.add(new Part(name, random.nextBoolean(), sources));
    }
    parts.add(new Part("samples.md", false, Set.of(Source.SCENARIOS)));
    save();
  }

  /** Every test expects {@code right}. */
  private String output() {
    return oneOf(List.of("right", "right", "wrong"));
  }

  public <T> T oneOf(Collection<T> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }

  public <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  public List<String> documents() {
    return parts.stream().map(Part::name).toList();
  }

  public Exit run(String options, List<String> documents) {
    boolean hasSamples = documents.contains("samples.md");
    return command.run(
        options
            + (hasSamples ? " --scenarios sh" : "")
            + " ~/impl.md ~/"
            + String.join(" ~/", documents));
  }

  /** Whether each run passes, in the order of a round of all the {@link #documents}. */
  public List<Boolean> passes() {
    List<Boolean> passes = new ArrayList<>();
    for (Part part : parts) {
      // The examples of a specification come after the tests of the document that names it.
      for (Source source :
          part.sources.stream()
              .sorted(Comparator.comparing(it -> it == Source.EXAMPLES))
              .toList()) {
        for (Script script : scripts.get(source)) {
          for (String output : List.of(script.alpha, script.beta)) {
            boolean isTooNoisy = part.isStrict && script.isNoisy;
            passes.add(
                source == Source.AGREEMENT
                    ? script.alpha.equals(script.beta)
                    : output.equals("right") && !isTooNoisy);
          }
        }
      }
    }
    return passes;
  }

  /**
   * Rewords, renames, mends or deletes a test of each source, or moves it over another. No edit
   * adds a failure.
   */
  public void edit() throws IOException {
    for (List<Script> own : scripts.values()) {
      int index = random.nextInt(own.size());
      Script old = own.get(index);
      edits++;
      switch (random.nextInt(own.size() > 1 ? 8 : 4)) {
        case 0, 1 -> own.set(index, old.withVersion(edits));
        case 2 ->
            own.set(
                index, new Script(old.file + "x", old.alpha, old.beta, old.isNoisy, old.version));
        case 3 -> own.set(index, new Script(old.file, "right", "right", false, old.version));
        case 4 -> own.remove(index);
        default -> {
          own.remove(index);
          own.set(0, new Script(own.get(0).file, old.alpha, old.beta, old.isNoisy, old.version));
        }
      }
    }
    save();
  }

  /** Rewords tests and moves them to a document that is no stricter. Returns both names. */
  public List<String> moveTests() throws IOException {
    List<Part> pair = shuffled(parts.subList(0, 2));
    pair.sort(Comparator.comparing(Part::isStrict));
    Part to = pair.get(0);
    Set<Source> from = pair.get(1).sources;
    List<Source> lacking = Lists.filter(from, it -> !to.sources.contains(it));
    if (from.size() > 1 && !lacking.isEmpty()) {
      Source source = oneOf(lacking);
      from.remove(source);
      to.sources.add(source);
      edits++;
      scripts.get(source).replaceAll(it -> it.withVersion(edits));
      save();
    }
    return Lists.map(pair, Part::name);
  }

  /** Changes what a test does, in a source that some document uses. */
  public void changeOneTest() throws IOException {
    List<Script> own = scripts.get(oneOf(oneOf(parts).sources));
    int index = random.nextInt(own.size());
    Script old = own.get(index);
    own.set(index, new Script(old.file, "other", old.beta, old.isNoisy, old.version));
    save();
  }

  private void save() throws IOException {
    command.write("impl.md", forShell(namedShell("alpha") + namedShell("beta")));
    for (Part part : parts) {
      StringBuilder text = new StringBuilder(forShell(testsFor("F")));
      text.append(part.isStrict ? pragma("Standard error is empty unless expected") : "");
      for (Source source : part.sources) {
        text.append(save(source));
      }
      command.write(part.name, text.toString());
    }
  }

  /** Scenarios are tests of the functionality that is named after their language. */
  private static String forShell(String pragmas) {
    return pragmas.replace("\"F\"", "\"sh\"");
  }

  /** Writes the files of a source, and returns what a document says to use them. */
  private String save(Source source) throws IOException {
    return switch (source) {
      case BLOCKS -> joined(source, block("| %s", "= right"));
      case SCENARIOS -> joined(source, "# Sample\n\n```sh\n%s\n[ $o = right ]\n```\n\n");
      case FILES -> saveFiles(source, "with output in \"%(stem).out\"");
      case AGREEMENT -> saveFiles(source, "on which implementations agree");
      case CASES -> {
        command.write("cases.txt", joined(source, "=== same\n%s\n---\nright\n"));
        yield pragma(
            "Tests are the cases in \"~/cases.txt\"",
            "where \"^=== (.*)\" starts a test named \"$1\"",
            "where \"^---$\" starts the output");
      }
      case EXAMPLES -> {
        command.write("spec.txt", joined(source, "```example\n%s\n.\nright\n```\n\n"));
        yield pragma("Tests are the examples in \"~/spec.txt\"");
      }
      case LISTING -> {
        command.write(
            "listing",
            joined(source, "{\"name\": \"same\", \"body\": \"%s\", \"output\": \"right\"}\n"));
        yield pragma("Tests are listed by shell command \"cat ~/listing\"");
      }
    };
  }

  private String joined(Source source, String format) {
    return scripts.get(source).stream()
        .map(it -> format.formatted(it.body()))
        .collect(Collectors.joining());
  }

  private String saveFiles(Source source, String clause) throws IOException {
    FileTrees.remove(command.folder().resolve(source.name()));
    scripts.get(source).sort(Comparator.comparing(Script::file));
    for (Script script : scripts.get(source)) {
      command.write(source + "/" + script.file + ".sh", script.body());
      command.write(source + "/" + script.file + ".out", "right\n");
    }
    return pragma("Tests are the files \"~/" + source + "/*.sh\" " + clause);
  }

  /** The text of every file, by its path. */
  public Map<Path, String> files() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (String file :
        FileFinder.filesUnder(command.folder(), it -> !it.toString().endsWith(".json"))) {
      files.put(Path.of(file), Files.readString(Path.of(file)));
    }
    return files;
  }

  @Override
  public void close() {
    FileTrees.remove(command.folder());
  }
}
