package dev.falderal.model;

import dev.falderal.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All the tests of the documents that a round read, whether it ran them or not. */
public record TestInventory(List<Item> items) {
  public static final TestInventory EMPTY = new TestInventory(List.of());

  /**
   * How a round read some tests: digests of their bodies, inputs and expectations.
   *
   * @param contents for each test, of what is common to all implementations
   * @param byImplementation for each implementation, of all the tests as it reads them
   * @param nameLists see {@link TestReader#nameLists}
   */
  public record Versions(
      List<String> contents, Map<String, String> byImplementation, List<String> nameLists) {
    static final Versions NONE = new Versions(List.of(), Map.of(), List.of());
  }

  /**
   * The tests that one document declares for one functionality.
   *
   * @param versions lazy, because it reads every file
   */
  public record Item(
      String document,
      String functionality,
      List<String> digests,
      List<String> implementations,
      Supplier<Versions> versions) {
    public static Item of(
        String document, String functionality, List<String> digests, Versions versions) {
      List<String> names = List.copyOf(versions.byImplementation.keySet());
      return new Item(document, functionality, digests, names, () -> versions);
    }

    public List<String> key() {
      return List.of(document, functionality);
    }

    /** The documents with tests that this one includes, or that this folder holds. */
    public List<String> listedDocuments() {
      return functionality.isEmpty() ? digests : List.of();
    }

    /** For the digest of each test, the contents of its copies. */
    public Map<String, List<String>> contentsByDigest() {
      Map<String, List<String>> byDigest = new LinkedHashMap<>();
      Iterator<String> digest = digests.iterator();
      for (String content : versions.get().contents) {
        byDigest.computeIfAbsent(digest.next(), it -> new ArrayList<>()).add(content);
      }
      return byDigest;
    }

    private Item unchangedSince(List<Item> older) {
      if (functionality.isEmpty()) {
        return this;
      }
      Map<String, List<String>> before = new LinkedHashMap<>();
      older.forEach(it -> before.putAll(it.contentsByDigest()));
      List<String> kept = new ArrayList<>();
      List<String> contents = new ArrayList<>();
      contentsByDigest()
          .forEach(
              (digest, copies) -> {
                if (copies.equals(before.get(digest))) {
                  kept.addAll(Collections.nCopies(copies.size(), digest));
                  contents.addAll(copies);
                }
              });
      return of(document, functionality, kept, new Versions(contents, Map.of(), List.of()));
    }

    /** The tests that were not rewritten keep the contents that they had when they were run. */
    private Item updated(List<Test> tests, Predicate<Test> isRewritten) {
      if (tests.stream().noneMatch(isRewritten)) {
        return this;
      }
      Supplier<Versions> afterwards =
          () -> {
            Versions now = versionsOf(tests, implementations);
            List<String> contents = new ArrayList<>(versions.get().contents);
            for (int i = 0; i < tests.size(); i++) {
              if (isRewritten.test(tests.get(i))) {
                contents.set(i, now.contents.get(i));
              }
            }
            return new Versions(contents, now.byImplementation, now.nameLists);
          };
      return new Item(document, functionality, digestsOf(tests), implementations, afterwards);
    }

    /** Returns null if the two jobs did not have the same tests. */
    public @Nullable Item mergedWith(Item other) {
      Versions own = versions.get();
      Versions others = other.versions.get();
      Map<String, String> all = new LinkedHashMap<>(others.byImplementation);
      all.putAll(own.byImplementation);
      boolean isSame =
          digests.equals(other.digests)
              && own.contents.equals(others.contents)
              && all.entrySet().containsAll(others.byImplementation.entrySet());
      List<String> lists =
          Lists.concat(own.nameLists, others.nameLists).stream().distinct().toList();
      return isSame
          ? of(document, functionality, digests, new Versions(own.contents, all, lists))
          : null;
    }
  }

  /**
   * The inventory of a round.
   *
   * @param implementations their names, for each functionality
   * @param scenarios the language whose scenarios were looked for in every document, if any
   */
  public static TestInventory of(
      DocumentSet read,
      List<String> folders,
      Map<String, List<String>> implementations,
      @Nullable String scenarios) {
    List<Document> documents = read.documents();
    List<Item> withoutScenarios = new ArrayList<>();
    Map<List<String>, List<Test>> declared = new LinkedHashMap<>();
    for (Document document : documents) {
      String name = Location.plain(document.name());
      for (String functionality : document.functionalities().keySet()) {
        declared.put(List.of(name, functionality), List.of());
      }
      if (scenarios != null && !document.functionalities().containsKey(scenarios)) {
        // If this item named its implementations, an earlier release's known failure for a scenario
        // in another language would be dropped.
        withoutScenarios.add(Item.of(name, scenarios, List.of(), Versions.NONE));
      } else if (document.functionalities().isEmpty() && document.tests().isEmpty()) {
        declared.put(List.of(name, ""), List.of());
      }
    }
    declared.putAll(testsByKey(documents));
    read.includes()
        .included()
        .keySet()
        .forEach(it -> declared.remove(List.of(Location.plain(it), "")));
    List<Item> items = new ArrayList<>();
    declared.forEach(
        (key, tests) -> {
          List<String> names = implementations.getOrDefault(key.get(1), List.of());
          items.add(
              new Item(
                  key.get(0), key.get(1), digestsOf(tests), names, () -> versionsOf(tests, names)));
        });
    for (String folder : folders) {
      Path root = Path.of(folder).toAbsolutePath().normalize();
      Predicate<String> isInside = it -> Path.of(it).toAbsolutePath().normalize().startsWith(root);
      items.addAll(contentsOf(folder, documents, isInside, scenarios));
    }
    for (Document document : documents) {
      if (read.includes().hasIncludes(document.name())) {
        Set<String> reached =
            Lists.distinct(
                read.includes().reachableFrom(List.of(document.name())), Location::plain);
        items.addAll(
            contentsOf(Location.plain(document.name()), documents, reached::contains, scenarios));
      }
    }
    return new TestInventory(Lists.concat(items, withoutScenarios));
  }

  /**
   * Items that list the documents of a folder or of an includer. Those with scenarios get an item
   * for the language, since jobs that differ in {@code --scenarios} may be merged.
   */
  private static List<Item> contentsOf(
      String name,
      List<Document> documents,
      Predicate<String> isInside,
      @Nullable String scenarios) {
    List<Test> tests = Document.testsOf(documents);
    Predicate<Test> isScenario = it -> it.origin().bodyIsInProse();
    Item ordinary = listing(name, Lists.filter(tests, isScenario.negate()), isInside);
    return scenarios == null
        ? List.of(ordinary)
        : List.of(
            ordinary,
            listing(name + "#scenarios=" + scenarios, Lists.filter(tests, isScenario), isInside));
  }

  /** In place of digests, this item has the names of the documents that declare these tests. */
  private static Item listing(String name, List<Test> tests, Predicate<String> isInside) {
    List<String> names =
        tests.stream().map(it -> it.id().document()).distinct().filter(isInside).sorted().toList();
    return Item.of(name, "", names, Versions.NONE);
  }

  private static Map<List<String>, List<Test>> testsByKey(List<Document> documents) {
    return Lists.group(
        Document.testsOf(documents), it -> List.of(it.id().document(), it.functionality()));
  }

  private static List<String> digestsOf(List<Test> tests) {
    return Lists.map(tests, it -> it.id().digest());
  }

  private static Versions versionsOf(List<Test> tests, List<String> implementations) {
    List<String> contents = new ArrayList<>();
    Set<String> nameLists = new LinkedHashSet<>();
    Map<String, String> versions = new LinkedHashMap<>();
    implementations.forEach(name -> versions.put(name, ""));
    for (Test test : tests) {
      TestReader reader = test.reader();
      Fingerprint ofCommon = Fingerprint.of(reader.read());
      contents.add(ofCommon.toString());
      nameLists.addAll(reader.nameLists());
      for (String name : implementations) {
        Fingerprint ofOwn =
            reader.mayDependOnImplementation() ? Fingerprint.of(reader.readFor(name)) : ofCommon;
        versions.put(name, ofOwn.and(versions.get(name)).toString());
      }
    }
    return new Versions(contents, versions, List.copyOf(nameLists));
  }

  /** Reads every file now, so that a later change to one is not taken for what was run. */
  public TestInventory snapshot() {
    return new TestInventory(
        Lists.map(
            items, it -> Item.of(it.document, it.functionality, it.digests, it.versions.get())));
  }

  /** This inventory, once an update has rewritten some of the tests of these documents. */
  public TestInventory updated(List<Document> documents, Predicate<Test> isRewritten) {
    Map<List<String>, List<Test>> tests = testsByKey(documents);
    return new TestInventory(
        Lists.map(items, it -> it.updated(tests.getOrDefault(it.key(), List.of()), isRewritten)));
  }

  /** Only the tests that an older inventory has too, with the same contents. */
  TestInventory unchangedSince(TestInventory older) {
    Map<List<String>, List<Item>> before = Lists.group(older.items, Item::key);
    return new TestInventory(
        Lists.map(items, it -> it.unchangedSince(before.getOrDefault(it.key(), List.of()))));
  }

  /** This inventory, with what an older one says of the documents that this one lacks. */
  TestInventory over(TestInventory older) {
    Set<String> own = Lists.distinct(items, Item::document);
    return new TestInventory(
        Lists.concat(items, Lists.filter(older.items, it -> !own.contains(it.document))));
  }
}
