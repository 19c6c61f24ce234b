package dev.falderal.compare;

import dev.falderal.io.IoErrors;
import dev.falderal.io.Json;
import dev.falderal.model.CanonicalText;
import dev.falderal.model.CapturedOutput;
import dev.falderal.model.Comparison;
import dev.falderal.model.PatternSyntax;
import dev.falderal.model.TextDifference;
import dev.falderal.text.Lists;
import dev.falderal.text.Texts;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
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
    CanonicalText wanted = canonical(CapturedOutput.of(expected), normaliser);
    CanonicalText given = canonical(output, normaliser);
    if (wanted.hasProblem() || given.hasProblem()) {
      String problem =
          wanted.hasProblem() && output.isValidUtf8()
              ? "in the expectation, " + wanted.problem()
              : given.problem();
      return new TextDifference(problem, expected.strip(), output.exact().strip());
    }
    return wanted.equals(given)
        ? null
        : new TextDifference(explain(wanted.text(), given.text()), wanted.text(), given.text());
  }

  @Override
  public CanonicalText canonical(CapturedOutput actual, Normaliser normaliser) {
    if (!actual.isValidUtf8()) {
      return new CanonicalText(actual.exact(), "it is not valid UTF-8");
    }
    try {
      StringWriter text = new StringWriter();
      for (Object value : Json.parseAll(actual.exact())) {
        Json.write(canonicalValue(value), text);
      }
      return CanonicalText.of(text.toString().stripTrailing());
    } catch (IOException e) {
      return new CanonicalText(actual.exact(), IoErrors.of(e));
    }
  }

  @Override
  public String explain(String expected, String actual) {
    try {
      return describe(Json.parseAll(expected), Json.parseAll(actual));
    } catch (IOException e) {
      return IoErrors.of(e);
    }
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
    return value instanceof List<?> items
        ? items.stream().map(JsonComparison::canonicalValue).toList()
        : value;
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
}
