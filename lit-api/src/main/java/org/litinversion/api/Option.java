package org.litinversion.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method's description of one option. Without a default, the method chooses the value itself.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
  private final String name;
  private final Class<T> type;
  private final String domain;
  private final String meaning;
  private final Function<String, Optional<T>> parser;
  private final @Nullable T fallback;

  private Option(
      String name,
      Class<T> type,
      String domain,
      String meaning,
      Function<String, Optional<T>> parser,
      @Nullable T fallback) {
    this.name = name;
    this.type = type;
    this.domain = domain;
    this.meaning = meaning;
    this.parser = parser;
    this.fallback = fallback;
  }

  /** A whole number from {@code min} to {@code max}; {@code 1e6} counts as one. */
  public static Option<Integer> integer(String name, int min, int max, String meaning) {
    return parsed(
        name,
        Integer.class,
        "an integer from " + min + " to " + max,
        meaning,
        text ->
            Optional.of(new BigDecimal(text).intValueExact()).filter(n -> n >= min && n <= max));
  }

  /** A number from {@code min} to {@code max}. */
  public static Option<Double> real(String name, double min, double max, String meaning) {
    String domain =
        "a number from "
            + BigDecimal.valueOf(min).stripTrailingZeros().toPlainString()
            + " to "
            + BigDecimal.valueOf(max).stripTrailingZeros().toPlainString();
    return parsed(
        name,
        Double.class,
        domain,
        meaning,
        text -> number(text).filter(x -> x >= min && x <= max));
  }

  /** Any finite number, such as an energy. */
  public static Option<Double> real(String name, String meaning) {
    return parsed(name, Double.class, "a number", meaning, Option::number);
  }

  /** A finite number above zero. */
  public static Option<Double> positive(String name, String meaning) {
    return parsed(
        name, Double.class, "a positive number", meaning, text -> number(text).filter(x -> x > 0));
  }

  private static Optional<Double> number(String text) {
    return Optional.of(new BigDecimal(text).doubleValue()).filter(Double::isFinite);
  }

  /** One of some words. */
  public static Option<String> choice(String name, List<String> words, String meaning) {
    List<String> valid = List.copyOf(words);
    return parsed(
        name,
        String.class,
        "one of " + String.join(", ", valid),
        meaning,
        text -> {
          if (!valid.contains(text)) {
            throw InvalidInputException.unknownName(name, text, valid);
          }
          return Optional.of(text);
        });
  }

  /** A function of ω. On the command line, the value names a file that tabulates it. */
  public static Option<Response> curve(String name, String meaning) {
    return parsed(
        name,
        Response.class,
        "a curve (on the command line, a file of omega and value)",
        meaning,
        text -> Optional.empty());
  }

  /**
   * A value of any type, given as an object or as text.
   *
   * @param domain the valid values in words, to follow "must be"
   * @param parser gives nothing, or throws {@link NumberFormatException}, for invalid text
   */
  public static <T> Option<T> parsed(
      String name,
      Class<T> type,
      String domain,
      String meaning,
      Function<String, Optional<T>> parser) {
    return new Option<>(name, type, domain, meaning, parser, null);
  }

  /** This option with a default. */
  public Option<T> withDefault(T value) {
    return new Option<>(name, type, domain, meaning, parser, convert(value));
  }

  /** The key under which the option is set. */
  public String name() {
    return name;
  }

  /** The type of the value. */
  public Class<T> type() {
    return type;
  }

  /** The valid values, in words. */
  public String domain() {
    return domain;
  }

  /** What the option does. */
  public String meaning() {
    return meaning;
  }

  /** The default, unless the method chooses the value itself. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  T convert(Object value) {
    // Numbers and words go through the parser, which holds their range.
    if (type.isInstance(value) && !(value instanceof Number || value instanceof String)) {
      return type.cast(value);
    }
    String refusal = "option " + name + " must be " + domain + ", not '" + value + "'";
    try {
      return parser
          .apply(value.toString().strip())
          .orElseThrow(() -> new InvalidInputException(refusal));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InvalidInputException(refusal, e);
    }
  }
}
