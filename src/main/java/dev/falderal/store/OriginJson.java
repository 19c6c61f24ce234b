package dev.falderal.store;

import dev.falderal.io.Json;
import dev.falderal.model.ExpectationWriter;
import dev.falderal.model.Location;
import dev.falderal.model.TestCaption;
import dev.falderal.model.TestOrigin;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stores where a test is written. Outside the sources, only this class knows the kinds of origin.
 */
final class OriginJson {
  private static final Map<Class<?>, String> SOURCE_KINDS =
      Map.of(
          TestOrigin.WholeFile.class,
          "file",
          TestOrigin.Case.class,
          "case",
          TestOrigin.Example.class,
          "example",
          TestOrigin.Listed.class,
          "listed");

  private OriginJson() {}

  /**
   * Adds the field {@code source} to those of a test, if a {@code Tests are} pragma declares it.
   */
  static void addSource(TestOrigin origin, Map<String, @Nullable Object> fields) {
    String kind = SOURCE_KINDS.get(origin.getClass());
    if (kind != null) {
      int index = origin.declaration().index();
      Location pragma = origin.declaration().location();
      fields.put(
          "source",
          Json.object("kind", kind, "file", pragma.file(), "line", pragma.line(), "index", index));
    }
  }

  static TestOrigin fromJson(Json result, Json test) throws Json.MalformedException {
    List<String> headings = result.get("headings").texts();
    TestCaption caption =
        new TestCaption(headings, test.get("paragraph").text(), result.get("title").text());
    Location location = location(result);
    int bodyLine = test.get("bodyLine").integer();
    int lastLine = test.get("lastLine").integer();
    String description = test.get("description").text();
    Json source = test.get("source");
    if (source.isNull()) {
      // Only a scenario expects no text.
      return test.get("output").isNull() && test.get("error").isNull()
          ? new TestOrigin.Scenario(
              location, bodyLine, lastLine, description, () -> caption, UnaryOperator.identity())
          : new TestOrigin.Block(
              location, bodyLine, lastLine, description, () -> caption, ExpectationWriter.none());
    }
    var pragma = new TestOrigin.Declaration(location(source), source.get("index").integer());
    return switch (source.get("kind").text()) {
      case "file" ->
          new TestOrigin.WholeFile(
              location, pragma, () -> caption, List::of, ExpectationWriter.none());
      case "case" ->
          new TestOrigin.Case(
              location, pragma, lastLine, description, () -> caption, ExpectationWriter.none());
      case "example" ->
          new TestOrigin.Example(location, pragma, lastLine, description, () -> caption);
      case "listed" ->
          new TestOrigin.Listed(location, pragma, description, () -> caption, List::of, null);
      default -> throw source.get("kind").unknownWord();
    };
  }

  private static Location location(Json json) throws Json.MalformedException {
    return new Location(Location.plain(json.get("file").text()), json.get("line").integer());
  }
}
