package dev.falderal.model;

import dev.falderal.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All the tests of the documents that a round read, whether it ran them or not. */
public record TestInventory(List<Item> items) {
  public static final TestInventory EMPTY = new TestInventory(List.of());

  /** The key of the version that is common to all implementations. */
  public static final String COMMON = "";

  /**
   * The tests that one document declares for one functionality.
   *
   * @param versions digests of the tests' bodies, inputs and expectations: the {@link #COMMON} one,
   *     and that of each implementation. It is lazy, because it reads every file.
   */
  public record Item(
      String document,
      String functionality,
      List<String> digests,
      List<String> implementations,
      Supplier<Map<String, String>> versions) {
    public static Item of(
        String document, String functionality, List<String> digests, Map<String, String> versions) {
      return new Item(
          document, functionality, digests, List.copyOf(versions.keySet()), () -> versions);
    }

    /** Returns null if the two jobs did not have the same tests. */
    public @Nullable Item mergedWith(Item other) {
      Map<String, String> all = new LinkedHashMap<>(other.versions.get());
      all.putAll(versions.get());

      boolean isSame =
          digests.equals(other.digests)
              && all.entrySet().containsAll(other.versions.get().entrySet());
      return isSame ? of(document, functionality, digests, all) : null;
    }
  }

  /** The names of the implementations are given for each functionality. */
  public static TestInventory of(
      List<Document> documents, List<String> folders, Map<String, List<String>> implementations) {
    Map<List<String>, List<Test>> declared = new LinkedHashMap<>();
    for (Document document : documents) {
      String name = Location.plain(document.name());
      if (document.functionalities().isEmpty() && document.tests().isEmpty()) {
        declared.put(List.of(name, ""), List.of());
      }
      for (String functionality : document.functionalities().keySet()) {
        declared.putIfAbsent(List.of(name, functionality), List.of());
      }
    }
    declared.putAll(
        Lists.group(
            Document.testsOf(documents), it -> List.of(it.id().document(), it.functionality())));
    List<Item> items = new ArrayList<>();
    declared.forEach(
        (key, tests) -> {
          List<String> digests = Lists.map(tests, it -> it.id().digest());
          List<String> names = implementations.getOrDefault(key.get(1), List.of());
          items.add(new Item(key.get(0), key.get(1), digests, names, () -> versions(tests, names)));
        });
    for (String folder : folders) {
      Path root = Path.of(folder).toAbsolutePath().normalize();
      // In place of digests, a folder has the names of the documents in it that declare tests.
      List<String> names =
          Document.testsOf(documents).stream()
              .filter(it -> !it.origin().bodyIsInProse())
              .map(it -> it.id().document())
              .distinct()
              .filter(it -> Path.of(it).toAbsolutePath().normalize().startsWith(root))
              .sorted()
              .toList();
      items.add(Item.of(folder, "", names, Map.of()));
    }
    return new TestInventory(items);
  }

  private static Map<String, String> versions(List<Test> tests, List<String> implementations) {
    Map<String, String> versions = new LinkedHashMap<>();
    implementations.forEach(name -> versions.put(name, ""));
    for (Test test : tests) {
      TestContent common = test.content();
      Fingerprint ofCommon = Fingerprint.of(common);
      versions.put(COMMON, ofCommon.and(versions.get(COMMON)).toString());
      for (String name : implementations) {
        TestContent own = test.reader().readFor(name);
        @SuppressWarnings("ReferenceEquality") // It only saves work, and equals slows start-up.
        Fingerprint ofOwn = own == common ? ofCommon : Fingerprint.of(own);
        versions.put(name, ofOwn.and(versions.get(name)).toString());
      }
    }
    return versions;
  }

  /** This inventory, with what an older one says of the documents that this one lacks. */
  public TestInventory over(TestInventory older) {
    Set<String> own = Lists.distinct(items, Item::document);
    return new TestInventory(
        Lists.concat(items, Lists.filter(older.items, it -> !own.contains(it.document))));
  }
}
