package dev.falderal.cli;

import dev.falderal.model.Definition;
import dev.falderal.model.Document;
import dev.falderal.model.Implementation;
import dev.falderal.model.RunResult;
import dev.falderal.model.SuiteResults;
import dev.falderal.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The documents and options that give a rerun the implementations of some results, and no others.
 */
final class RerunImplementations {
  private final RerunOptions options;
  private final List<Definition> fromOptions;
  private final SuiteResults suite;
  private final List<Implementation> wanted;

  /** Whether a test needs agreement, so that the rerun must define every implementation. */
  private final boolean needsAgreement;

  /** The definitions of {@code -f} are given in their order. */
  RerunImplementations(
      RerunOptions options,
      List<Definition> fromOptions,
      SuiteResults suite,
      List<RunResult> results) {
    this.options = options;
    this.fromOptions = fromOptions;
    this.suite = suite;
    this.wanted = results.stream().map(RunResult::implementation).distinct().toList();
    this.needsAgreement = results.stream().anyMatch(it -> it.test().needsAgreement());
  }

  /** Definitions of one name are numbered in order, so those before a wanted one are needed too. */
  boolean needs(Document document) {
    return document.definitions().stream()
        .anyMatch(
            it ->
                needsAgreement
                    || wanted.stream()
                        .anyMatch(
                            other ->
                                !isFromOption(other)
                                    && it.name().equals(other.definition().name())
                                    && it.functionality()
                                        .equals(other.definition().functionality())));
  }

  /**
   * The options for a rerun that reads these documents.
   *
   * @param selected the functionalities of the tests that its other arguments select
   */
  List<String> words(List<Document> documents, Set<String> selected) {
    if (needsAgreement) {
      return wordsForAgreement(selected);
    }

    List<Definition> defined = documents.stream().flatMap(it -> it.definitions().stream()).toList();
    List<String> words = new ArrayList<>();
    wanted.stream().filter(this::isFromOption).forEach(it -> words.addAll(optionsToDefine(it)));
    Set<String> cleared = functionalitiesToClear(defined);
    cleared.forEach(it -> words.addAll(List.of("-c", it)));
    List<Definition> left =
        defined.stream().filter(it -> !cleared.contains(it.functionality())).toList();
    List<String> picks = optionsToPick(left);
    words.addAll(picks);
    documents.stream()
        .flatMap(it -> it.functionalities().keySet().stream())
        .distinct()
        .filter(it -> !isWanted(it))
        .filter(it -> selected.contains(it) || !canRun(it, left, !picks.isEmpty()))
        .forEach(it -> words.addAll(List.of("-k", it)));
    return words;
  }

  /**
   * The options as they were given, and a {@code -k} for each other functionality that lacks one.
   */
  private List<String> wordsForAgreement(Set<String> selected) {
    List<String> words =
        new ArrayList<>(
            options.words(
                Lists.concat(RerunOptions.FOR_IMPLEMENTATIONS, List.of("--implementation"))));
    selected.stream()
        .filter(it -> !isWanted(it))
        .sorted()
        .map(it -> List.of("-k", it))
        .filter(skip -> Collections.indexOfSubList(words, skip) < 0)
        .forEach(words::addAll);
    return words;
  }

  private boolean isFromOption(Implementation implementation) {
    return fromOptions.contains(implementation.definition());
  }

  private boolean isWanted(String functionality) {
    return wanted.stream().anyMatch(it -> it.definition().functionality().equals(functionality));
  }

  /** The name is kept, because known failures and expectations of its own go by it. */
  private List<String> optionsToDefine(Implementation implementation) {
    List<String> definition =
        options
            .uses("--functionality")
            .get(fromOptions.indexOf(implementation.definition()))
            .shortWords();
    return implementation.name().equals(OptionValues.DEFAULT_NAME)
        ? definition
        : Lists.concat(List.of("--as", implementation.name()), definition);
  }

  /** Those that a document defines, but that are wanted only from {@code -f}. */
  private Set<String> functionalitiesToClear(List<Definition> defined) {
    Set<String> cleared = new LinkedHashSet<>();
    defined.stream().map(Definition::functionality).filter(this::isWanted).forEach(cleared::add);
    wanted.stream()
        .filter(it -> !isFromOption(it))
        .forEach(it -> cleared.remove(it.definition().functionality()));
    return cleared;
  }

  /** {@code --implementation} for each wanted one, if another would run the same tests. */
  private List<String> optionsToPick(List<Definition> defined) {
    List<Definition> own = wanted.stream().map(Implementation::definition).toList();
    boolean hasOthers =
        defined.stream().anyMatch(it -> isWanted(it.functionality()) && !own.contains(it));
    return hasOthers
        ? names().stream().flatMap(it -> Stream.of("--implementation", it)).toList()
        : List.of();
  }

  private List<String> names() {
    return wanted.stream().map(Implementation::name).distinct().toList();
  }

  /** A functionality that cannot run is an error, even if none of its tests is selected. */
  private boolean canRun(String functionality, List<Definition> defined, boolean picksByName) {
    return defined.stream()
        .filter(it -> it.functionality().equals(functionality))
        .filter(it -> !picksByName || names().contains(it.name()))
        .anyMatch(it -> it.gate() == null || hasRun(it));
  }

  private boolean hasRun(Definition definition) {
    return suite.results().stream()
        .anyMatch(
            it -> !it.run().isSkipped() && it.implementation().definition().equals(definition));
  }
}
