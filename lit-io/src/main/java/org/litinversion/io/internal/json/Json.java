package org.litinversion.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.litinversion.api.InvalidInputException;
import org.litinversion.io.internal.text.Text;

/** Builds JSON objects, and reads fields, refusing one that is missing or of the wrong type. */
public final class Json {
  private Json() {}

  /** A constant as files spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <T> List<Object> each(List<T> items, Function<T, Object> encode) {
    return items.stream().map(encode).toList();
  }

  /** Names and values in turn. An empty optional leaves its name out. */
  public static Map<String, Object> object(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int k = 0; k < pairs.length; k += 2) {
      String name = (String) pairs[k];
      if (pairs[k + 1] instanceof Optional<?> optional) {
        optional.ifPresent(value -> map.put(name, value));
      } else if (pairs[k + 1] instanceof OptionalDouble optional) {
        optional.ifPresent(value -> map.put(name, value));
      } else {
        map.put(name, pairs[k + 1]);
      }
    }
    return map;
  }

  public static <E extends Enum<E>> E kind(JsonNode node, E[] constants) {
    String word = text(node, "kind");
    return Arrays.stream(constants)
        .filter(constant -> word(constant).equals(word))
        .findAny()
        .orElseThrow(() -> new InvalidInputException("unknown kind '" + Text.excerpt(word) + "'"));
  }

  public static <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> decode) {
    return field(node, name, JsonNode::isArray).valueStream().map(decode).toList();
  }

  public static double[] numbers(JsonNode node, String name) {
    return array(node.path(name), name);
  }

  public static double[] array(JsonNode array, String name) {
    if (!array.isArray() || !array.valueStream().allMatch(JsonNode::isNumber)) {
      throw new InvalidInputException("the field " + name + " is not a list of numbers");
    }
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  public static OptionalDouble optional(JsonNode node, String name) {
    return node.has(name) ? OptionalDouble.of(number(node, name)) : OptionalDouble.empty();
  }

  public static double number(JsonNode node, String name) {
    return field(node, name, JsonNode::isNumber).asDouble();
  }

  public static String text(JsonNode node, String name) {
    return field(node, name, JsonNode::isTextual).asText();
  }

  public static JsonNode field(JsonNode node, String name, Predicate<JsonNode> valid) {
    if (!valid.test(node.path(name))) {
      throw new InvalidInputException("the field " + name + " is missing or of the wrong type");
    }
    return node.path(name);
  }

  /** JSON has no infinity, so such a field is left out. */
  static Optional<Double> finite(double value) {
    return Optional.of(value).filter(Double::isFinite);
  }

  /** A field that would be an empty list is left out. */
  static <T> Optional<List<T>> unlessEmpty(List<T> items) {
    return Optional.of(items).filter(all -> !all.isEmpty());
  }
}
