package dev.falderal.store;

import dev.falderal.io.Json;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores which tests there were, and which earlier failures a rerun did not reach. */
final class InventoryJson {
  private InventoryJson() {}

  static Object toJson(TestInventory inventory) {
    return inventory.items().stream().map(InventoryJson::toJson);
  }

  private static Object toJson(TestInventory.Item item) {
    TestInventory.Versions versions = item.versions().get();
    return Json.object(
        "document",
        item.document(),
        "functionality",
        item.functionality(),
        "digests",
        item.digests(),
        "contents",
        versions.contents(),
        "versions",
        versions.byImplementation(),
        "nameLists",
        versions.nameLists());
  }

  static TestInventory inventory(Json json) throws Json.MalformedException {
    return json.isNull() ? TestInventory.EMPTY : new TestInventory(json.items(InventoryJson::item));
  }

  private static TestInventory.Item item(Json json) throws Json.MalformedException {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String name : json.get("versions").keys()) {
      byName.put(name, json.get("versions").get(name).text());
    }
    var versions =
        new TestInventory.Versions(
            json.get("contents").textsOrEmpty(), byName, json.get("nameLists").textsOrEmpty());
    String document = json.get("document").text();
    String functionality = json.get("functionality").text();
    List<String> digests = json.get("digests").texts();
    if (versions.contents().size() > digests.size()) {
      throw new Json.MalformedException("its inventory has more contents than tests");
    }
    return TestInventory.Item.of(document, functionality, digests, versions);
  }

  static Object toJson(RecordedRun run) {
    return Json.object(
        "id", run.storedId(),
        "document", run.id().document(),
        "occurrence", run.id().occurrence(),
        "functionality", run.functionality(),
        "scenario", run.isScenario(),
        "implementation", run.implementation());
  }

  static RecordedRun run(Json json) throws Json.MalformedException {
    String id = json.get("id").text();
    return new RecordedRun(
        TestId.stored(id, json.get("document").text(), json.get("occurrence").integerOrNull()),
        id,
        json.get("functionality").textOrEmpty(),
        json.get("scenario").isTrue(),
        json.get("implementation").text());
  }
}
