package dev.falderal.compare;

import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares two texts as sequences of JSON values. */
public final class JsonComparison implements Comparison {
  private static final int SHOWN = 60;

  /** A number with more zeros than this is shown with an exponent. */
  private static final int MAX_ZEROS = 25;

  @Override
  public @Nullable TextDifference compare(
      String written, PatternSyntax patterns, CapturedOutput output, Normaliser normaliser) {
    String expected = TextPattern.of(written, patterns).plainText();
    String actual = output.exact();
    if (!output.isValidUtf8()) {
      return new TextDifference("it is not valid UTF-8", expected, actual);
    }
    List<@Nullable Object> wanted;
    try {
      wanted = canonical(Json.parseAll(expected));
    } catch (IOException e) {
      return new TextDifference(
          "in the expectation, " + IoErrors.of(e), expected.strip(), actual.strip());
    }
    try {
      List<@Nullable Object> given = canonical(Json.parseAll(actual));
      return wanted.equals(given)
          ? null
          : new TextDifference(describe(wanted, given), indented(wanted), indented(given));
    } catch (IOException e) {
      return new TextDifference(IoErrors.of(e), expected.strip(), actual.strip());
    }
  }

  private static List<@Nullable Object> canonical(List<?> values) {
    List<@Nullable Object> items = new ArrayList<>();
    for (Object value : values) {
      items.add(canonicalValue(value));
    }
    return items;
  }

  /** Sorts keys, and gives equal numbers one spelling. */
  private static @Nullable Object canonicalValue(@Nullable Object value) {
    if (value instanceof Map<?, ?> fields) {
      Map<String, @Nullable Object> sorted = new TreeMap<>();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        sorted.put(String.valueOf(field.getKey()), canonicalValue(field.getValue()));
      }
      return sorted;
    } else if (value instanceof Number) {
      return canonicalNumber(value);
    }
    return value instanceof List<?> items ? canonical(items) : value;
  }

  private static Object canonicalNumber(Object value) {
    try {
      BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
      return number.scale() < 0 && number.scale() > -MAX_ZEROS ? number.setScale(0) : number;
    } catch (NumberFormatException | ArithmeticException exponentTooLarge) {
      return value;
    }
  }

  private static String describe(List<@Nullable Object> expected, List<@Nullable Object> actual) {
    int index = firstDifference(expected, actual);
    if (index == Math.min(expected.size(), actual.size())) {
      return "expected " + Texts.count(expected.size(), "JSON value") + ", got " + actual.size();
    }
    return (expected.size() > 1 ? "in value " + (index + 1) + " at " : "at ")
        + locate("$", expected.get(index), actual.get(index));
  }

  private static String locate(String path, @Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> given) {
      for (Object key : Lists.concat(wanted.keySet(), given.keySet())) {
        String step =
            path + (key.toString().matches("[A-Za-z_]\\w*") ? "." + key : "[" + show(key) + "]");
        if (wanted.containsKey(key) != given.containsKey(key)) {
          return step
              + (wanted.containsKey(key) ? ", the key is missing" : ", the key is not expected");
        } else if (!Objects.equals(wanted.get(key), given.get(key))) {
          return locate(step, wanted.get(key), given.get(key));
        }
      }
    } else if (expected instanceof List<?> wanted && actual instanceof List<?> given) {
      int index = firstDifference(wanted, given);
      return index < Math.min(wanted.size(), given.size())
          ? locate(path + "[" + index + "]", wanted.get(index), given.get(index))
          : path + ", expected " + Texts.count(wanted.size(), "item") + ", got " + given.size();
    }
    return path + ", expected " + show(expected) + ", got " + show(actual);
  }

  private static int firstDifference(List<?> one, List<?> other) {
    return Arrays.mismatch(one.toArray(), other.toArray());
  }

  private static String show(@Nullable Object value) {
    return Texts.cut(Json.compact(value), SHOWN);
  }

  private static String indented(List<@Nullable Object> values) throws IOException {
    StringWriter text = new StringWriter();
    for (Object value : values) {
      Json.write(value, text);
    }
    return text.toString().stripTrailing();
  }
}
