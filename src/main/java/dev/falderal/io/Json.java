package dev.falderal.io;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.falderal.text.Texts;
import dev.falderal.text.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value, held as maps, lists, strings, numbers and booleans. Asking for the wrong type
 * throws {@link MalformedException}, whose message calls the value by its name.
 */
public record Json(String name, @Nullable Object value) {
  private static final int MAX_DEPTH = 500;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNumberLength(100_000)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNestingDepth(MAX_DEPTH)
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** The text is not JSON, or not of the shape that was asked for. */
  public static final class MalformedException extends IOException {
    private static final long serialVersionUID = 1L;

    public MalformedException(String message) {
      super(message);
    }
  }

  /** Reads exactly one value. */
  public static Json parse(InputStream in) throws IOException {
    List<@Nullable Object> values = readAll(FACTORY.createParser(in));
    if (values.size() != 1) {
      throw new MalformedException(
          values.isEmpty() ? "the JSON is cut short" : "there is more after the JSON value");
    }
    return new Json("the JSON value", values.get(0));
  }

  public static Json parse(byte[] bytes) throws IOException {
    return parse(new ByteArrayInputStream(bytes));
  }

  /** Reads any number of values. Their numbers are exact. */
  public static List<@Nullable Object> parseAll(String text) throws IOException {
    return readAll(FACTORY.createParser(text));
  }

  private static List<@Nullable Object> readAll(JsonParser parser) throws IOException {
    try (parser) {
      List<@Nullable Object> values = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        values.add(read(parser, token));
      }
      return values;
    } catch (JsonEOFException e) {
      throw new MalformedException("the JSON is cut short");
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw new MalformedException(
          "the JSON is nested over " + MAX_DEPTH + " deep, or has a number that is too large");
    } catch (JsonProcessingException e) {
      String message = String.valueOf(e.getOriginalMessage());
      String what =
          message.contains("Invalid UTF-8")
              ? "not valid UTF-8"
              : message.startsWith("Duplicate") ? "a key is repeated" : "not valid JSON";
      throw new MalformedException(
          what + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()));
    }
  }

  private static @Nullable Object read(JsonParser parser, @Nullable JsonToken token)
      throws IOException {
    if (token == null) {
      throw new MalformedException("the JSON is cut short");
    } else if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        fields.put(key, read(parser, parser.nextToken()));
      }
      return fields;
    } else if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      for (JsonToken next = parser.nextToken();
          next != JsonToken.END_ARRAY;
          next = parser.nextToken()) {
        items.add(read(parser, next));
      }
      return items;
    }
    return switch (token) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValueExact();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** A field of this object, which is null if it is missing. */
  public Json get(String key) throws MalformedException {
    Map<?, ?> fields = as(Map.class, "an object");
    return new Json("\"" + key + "\"", fields.get(key));
  }

  public List<String> keys() throws MalformedException {
    Map<?, ?> fields = as(Map.class, "an object");
    return fields.keySet().stream().map(String::valueOf).toList();
  }

  public boolean isNull() {
    return value == null;
  }

  public String text() throws MalformedException {
    return as(String.class, "a string");
  }

  public @Nullable String textOrNull() throws MalformedException {
    return isNull() ? null : text();
  }

  /** A field that is missing counts as empty. */
  public String textOrEmpty() throws MalformedException {
    return isNull() ? "" : text();
  }

  public int integer() throws MalformedException {
    return as(Integer.class, "a whole number");
  }

  public @Nullable Integer integerOrNull() throws MalformedException {
    return isNull() ? null : integer();
  }

  /** Makes something of a value. */
  public interface Reader<T> {
    T read(Json json) throws MalformedException;
  }

  /** What a reader makes of each item of this array. */
  public <T> List<T> items(Reader<T> reader) throws MalformedException {
    List<T> read = new ArrayList<>();
    for (Json item : items()) {
      read.add(reader.read(item));
    }
    return read;
  }

  /** The strings of this array. */
  public List<String> texts() throws MalformedException {
    return items(Json::text);
  }

  /** A field that is missing counts as empty. */
  public List<String> textsOrEmpty() throws MalformedException {
    return isNull() ? List.of() : texts();
  }

  public double number() throws MalformedException {
    return as(Number.class, "a number").doubleValue();
  }

  public boolean bool() throws MalformedException {
    return as(Boolean.class, "true or false");
  }

  /** A field that is missing counts as false. */
  public boolean isTrue() throws MalformedException {
    return !isNull() && bool();
  }

  /** The constant that this string names, as {@link Texts#word} spells it. */
  public <T extends Enum<T>> T oneOf(T[] constants) throws MalformedException {
    for (T constant : constants) {
      if (Texts.word(constant).equals(text())) {
        return constant;
      }
    }
    throw new MalformedException(name + " cannot be " + Texts.oneLine(text(), 40));
  }

  public List<Json> items() throws MalformedException {
    List<Json> items = new ArrayList<>();
    for (Object item : as(List.class, "an array")) {
      items.add(new Json("an item of " + name, item));
    }
    return items;
  }

  private <T> T as(Class<T> type, String wanted) throws MalformedException {
    if (!type.isInstance(value)) {
      throw new MalformedException(
          name + (isNull() ? " is missing; it" : "") + " should be " + wanted);
    }
    return requireNonNull(type.cast(value));
  }

  /** An object to write, from keys and values in turn. */
  public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      fields.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return fields;
  }

  /** A value on one line. */
  public static String compact(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes a value indented. A {@link Stream} is written as an array, item by item. */
  public static void write(@Nullable Object value, Writer writer) throws IOException {
    try (JsonGenerator out = FACTORY.createGenerator(writer)) {
      var indenter = new DefaultIndenter("  ", "\n");
      var separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      out.setPrettyPrinter(new DefaultPrettyPrinter(separators).withArrayIndenter(indenter));
      write(value, out);
    }
    writer.write('\n');
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        out.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      write(items.stream(), out);
    } else if (value instanceof Stream<?> stream) {
      out.writeStartArray();
      for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
        write(items.next(), out);
      }
      out.writeEndArray();
    } else if (value instanceof String text && !Utf8.isValid(text)) {
      out.writeRawValue(quoteWithEscapes(text));
    } else {
      out.writeObject(value);
    }
  }

  /** An unpaired surrogate cannot be written as UTF-8, so it is written as an escape. */
  private static String quoteWithEscapes(String text) {
    String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    return '"'
        + Pattern.compile("\\p{Cs}")
            .matcher(quoted)
            .replaceAll(it -> "\\\\u" + Integer.toHexString(it.group().charAt(0)))
        + '"';
  }
}
