package dev.falderal.store;

import dev.falderal.io.Json;
import dev.falderal.model.RecordedRun;
import dev.falderal.model.TestId;
import dev.falderal.model.TestInventory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores which tests there were, and which earlier failures a rerun did not reach. */
final class InventoryJson {
  private InventoryJson() {}

  static Object toJson(TestInventory.Item item) {
    return Json.object(
        "document", item.document(),
        "functionality", item.functionality(),
        "digests", item.digests(),
        "versions", item.versions().get());
  }

  static TestInventory inventory(Json json) throws Json.MalformedException {
    List<TestInventory.Item> items = new ArrayList<>();
    for (Json item : json.itemsOrEmpty()) {
      Map<String, String> versions = new LinkedHashMap<>();
      for (String key : item.get("versions").keys()) {
        versions.put(key, item.get("versions").get(key).text());
      }
      items.add(
          TestInventory.Item.of(
              item.get("document").text(),
              item.get("functionality").text(),
              item.get("digests").texts(),
              versions));
    }
    return new TestInventory(items);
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
