package dev.falderal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.falderal.compare.Regex;
import dev.falderal.document.ProjectSettings;
import dev.falderal.engine.Settings;
import dev.falderal.io.CallersFolder;
import dev.falderal.io.DocumentNames;
import dev.falderal.io.FileNames;
import dev.falderal.io.Recipe;
import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.DocumentSet;
import dev.falderal.model.Implementation;
import dev.falderal.model.Location;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.model.Test;
import dev.falderal.model.TestId;
import dev.falderal.plan.TestSelection;
import dev.falderal.report.RerunCommands;
import dev.falderal.text.Lists;
import dev.falderal.text.NameList;
import dev.falderal.text.Texts;
import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Writes a command that makes some runs again, as they were made this time. */
record RerunCommandLine(
    RerunOptions options,
    Settings settings,
    DocumentSet read,
    SuiteResults suite,
    CallersFolder caller)
    implements RerunCommands {
  private static final int MAX_FILTER = 1000;

  @Override
  public RerunCommands inProjectFolder() {
    return caller.isSame()
        ? this
        : new RerunCommandLine(
            options.inProject(caller), settings, read, suite, CallersFolder.SAME);
  }

  @Override
  public String forTest(List<RunResult> results) {
    if (results.stream().anyMatch(RunResult::lacksExpectation)) {
      return ""; // Only an update runs such a test.
    }
    Test test = results.get(0).test();
    List<RunResult> runs = withTheirGroups(results);
    List<String> names = Lists.map(runs, it -> it.implementation().name());
    // Definitions of one name are numbered in order, so NAME-2 needs NAME too. An `on` would split
    // a name such as vm/jit if that were no longer defined.
    Predicate<Definition> isNeeded =
        definition ->
            definition.mayImplement(test.functionality())
                && (names.stream().anyMatch(it -> (it + "-").startsWith(definition.name() + "-"))
                    || (test.origin().isFromPragma() && NameList.hasSeparator(definition.name())));
    Location place = test.origin().argument();
    boolean hasOtherRuns = test.needsAgreement();
    // An update may have moved the tests since they were read.
    List<Test> asTheyAreNow = Document.testsOf(suite.documents());
    return Lists.filter(asTheyAreNow, it -> isSelectedBy(place, it)).size() == 1
        ? command(runs, isNeeded, hasOtherRuns, List.of(place))
        : command(
            runs, isNeeded, hasOtherRuns, List.of(test.declaredAt()), "--id", test.id().selector());
  }

  /** Adds the runs with which these have to agree. */
  private List<RunResult> withTheirGroups(List<RunResult> results) {
    List<Test> tests = Lists.map(results, RunResult::test);
    Set<TestId> agreeing = Lists.distinct(Lists.filter(tests, Test::needsAgreement), Test::id);
    return Lists.concat(
        results, Lists.filter(suite.results(), it -> agreeing.contains(it.test().id())));
  }

  private static boolean isSelectedBy(Location place, Test test) {
    return test.declaredAt().equals(place)
        || (test.location().file().equals(place.file())
            && (place.line() == 0 || test.origin().contains(place.line())));
  }

  /** Tries the whole documents, then the innermost heading, and then all the headings. */
  @Override
  public String forSection(
      List<RunResult> results, List<String> headings, Predicate<Test> isInSection) {
    List<String> files =
        results.stream().map(it -> it.test().declaredAt().file()).distinct().toList();
    Set<String> reached = read.includes().reachableFrom(files);
    List<Test> tests = Lists.filter(read.tests(), it -> reached.contains(it.declaredAt().file()));
    List<Location> paths = Lists.map(files, Location::of);
    String all = "^" + Regex.quote(String.join(" > ", headings));
    if (tests.stream().allMatch(isInSection)) {
      return command(withTheirGroups(results), definition -> true, true, paths);
    } else if (headings.isEmpty() || all.length() > MAX_FILTER) {
      return "";
    }
    String innermost = "^" + Regex.quote(headings.get(headings.size() - 1));
    for (String filter : List.of(innermost + "$", all + "$", all + "( > |$)")) {
      Regex regex = Regex.compile(filter);
      if (tests.stream().allMatch(it -> TestSelection.matches(regex, it) == isInSection.test(it))) {
        return command(
            withTheirGroups(results), definition -> true, true, paths, "--filter", filter);
      }
    }
    return "";
  }

  /** Returns nothing if a document is no file, or if the command cannot be printed. */
  private String command(
      List<RunResult> runs,
      Predicate<Definition> isNeeded,
      boolean hasOtherRuns,
      List<Location> selection,
      String... filter) {
    Set<String> declaring = Lists.distinct(runs, it -> it.test().declaredAt().file());
    List<Document> needed =
        Lists.filter(
            read.documents(),
            it -> declaring.contains(it.name()) || it.definitions().stream().anyMatch(isNeeded));
    Set<String> reached = read.includes().reachableFrom(Lists.map(needed, Document::name));
    reached.addAll(projectDocuments());

    List<String> words = new ArrayList<>(List.of(program()));
    words.addAll(optionsFor(runs, hasOtherRuns));
    words.addAll(implementations(runs, isNeeded, reached));
    words.addAll(paths(needed, declaring, selection));
    words.addAll(List.of(filter));
    String line = (options.clearsInherited() ? "FALDERAL_OPTS= " : "") + Texts.shellWords(words);
    // A report spells control characters out, which would make it another command.
    boolean isPrintable = Texts.visible(line).equals(line);
    boolean areFiles =
        needed.stream().allMatch(it -> new File(DocumentNames.fileOf(it.name())).isFile());
    return isPrintable && areFiles && !needed.isEmpty() ? line : "";
  }

  private List<String> optionsFor(List<RunResult> runs, boolean hasOtherRuns) {
    List<String> names = new ArrayList<>(options.choicesOfProject());
    if (settings.plan().overrides().hasRunOption()) {
      names.add("--skip-functionality");
    }
    names.addAll(hasOtherRuns ? RerunOptions.FOR_OTHER_RUNS : List.of());
    if (runs.stream().anyMatch(it -> it.test().needsAgreement())) {
      names.add("--reference");
    }
    List<String> preludes = new ArrayList<>();
    if (settings.scenarios() != null
        && runs.stream().anyMatch(it -> it.test().origin().bodyIsInProse())) {
      names.add("--scenarios");
      if (isInProject()) {
        names.add("--prelude");
      } else {
        settings.scenarios().allPreludes().forEach(it -> preludes.addAll(List.of("--prelude", it)));
      }
    }
    return Lists.concat(
        options.words(RerunOptions.FOR_VERDICTS), Lists.concat(options.words(names), preludes));
  }

  /** The selection takes the place of its own document. The others add none of their tests. */
  private List<String> paths(
      List<Document> needed, Set<String> declaring, List<Location> selection) {
    Set<String> ofProject = projectDocuments();
    Map<String, String> byFile = new LinkedHashMap<>();
    for (Document document : Lists.filter(needed, it -> !ofProject.contains(it.name()))) {
      String name = document.name();
      boolean addsTests = document.declaresTests() || read.includes().hasIncludes(name);
      boolean isNarrowedBySelection = !isInProject() && declaring.contains(name);
      byFile.put(name, show(name) + (addsTests && !isNarrowedBySelection ? ":0" : ""));
    }
    for (Location place : selection) {
      byFile.put(place.file(), new Location(show(place.file()), place.line()).toString());
    }
    List<String> words = new ArrayList<>();
    for (String path : byFile.values()) {
      Recipe recipe = isInProject() ? null : Recipe.of(path);
      words.addAll(
          recipe != null && recipe.folder().isCurrent()
              ? List.of("--recipe", recipe.name())
              : List.of(path));
    }
    return words;
  }

  private String show(String file) {
    return FileNames.asOperand(caller.show(file));
  }

  private boolean isInProject() {
    return settings.documents().project() != null;
  }

  /** Those that are read whatever the command names. */
  private Set<String> projectDocuments() {
    ProjectSettings project = settings.documents().project();
    return project == null ? Set.of() : read.includes().reachableFrom(List.of(project.file()));
  }

  /** The definitions that are needed, and {@code --implementation} to drop others. */
  private List<String> implementations(
      List<RunResult> runs, Predicate<Definition> isNeeded, Set<String> documents) {
    List<String> words = new ArrayList<>();
    List<Definition> defined = new ArrayList<>();
    Iterator<String> given = options.words(List.of("--functionality", "--run")).iterator();
    for (Definition definition : settings.plan().overrides().added()) {
      List<String> option = List.of(given.next(), given.next());
      if (isNeeded.test(definition)) {
        if (!definition.name().equals(OptionValues.DEFAULT_NAME)) {
          words.addAll(List.of("--as", definition.name()));
        }
        words.addAll(option);
        defined.add(definition);
      }
    }
    Lists.filter(read.documents(), it -> documents.contains(it.name()))
        .forEach(it -> defined.addAll(it.definitions()));
    Set<String> tested = Lists.distinct(runs, it -> it.test().functionality());
    Set<Implementation> wanted = Lists.distinct(runs, RunResult::implementation);
    Set<String> names = Lists.distinct(wanted, Implementation::name);
    defined.removeIf(it -> tested.stream().noneMatch(it::mayImplement));
    List<String> picked = options.implementationsOfProject();
    Set<String> ofProject = picked.isEmpty() ? Set.of() : projectDocuments();
    boolean lacksOne =
        !picked.isEmpty()
            && wanted.stream()
                .anyMatch(
                    it ->
                        ofProject.contains(it.definition().location().file())
                            && !picked.contains(it.name()));
    defined.removeIf(it -> ofProject.contains(it.location().file()) && !picked.contains(it.name()));
    if (lacksOne || defined.size() > wanted.size()) {
      for (String name : names) {
        words.addAll(List.of("--implementation", name));
      }
    }
    return words;
  }

  private static String program() {
    File launcher = new File(System.getProperty("falderal.launcher", "falderal"));
    boolean onPath =
        List.of(requireNonNullElse(System.getenv("PATH"), "").split(":"))
            .contains(String.valueOf(launcher.getParent()));
    return onPath ? launcher.getName() : launcher.getPath();
  }
}
