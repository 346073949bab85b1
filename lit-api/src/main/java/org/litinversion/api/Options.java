package org.litinversion.api;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values that a caller sets for a method's options, as objects or as text. Immutable. */
public final class Options {
  private final SortedMap<String, Object> values;

  private Options(SortedMap<String, Object> values) {
    this.values = values;
  }

  /** Nothing set. */
  public static Options none() {
    return new Options(new TreeMap<>());
  }

  /** One value set. */
  public static Options of(String name, Object value) {
    return none().with(name, value);
  }

  /** These values and one more, which replaces an earlier one of its name. */
  public Options with(String name, Object value) {
    SortedMap<String, Object> copy = new TreeMap<>(values);
    copy.put(name, Objects.requireNonNull(value, name));
    return new Options(copy);
  }

  /** These values without those of some options. */
  public Options without(Option<?>... options) {
    SortedMap<String, Object> copy = new TreeMap<>(values);
    for (Option<?> option : options) {
      copy.remove(option.name());
    }
    return new Options(copy);
  }

  /** The value set, or else the option's default. */
  public <T> Optional<T> find(Option<T> option) {
    Object value = values.get(option.name());
    return value == null ? option.defaultValue() : Optional.of(option.convert(value));
  }

  /** The value of an option that has a default or must be set. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() -> new InvalidInputException("option " + option.name() + " must be set"));
  }

  /** Whether the caller set the option. */
  public boolean has(Option<?> option) {
    return values.containsKey(option.name());
  }

  /**
   * Refuses options that would have no effect.
   *
   * @param circumstance completes "option x has no effect …"
   */
  public void refuse(String circumstance, Option<?>... idle) {
    for (Option<?> option : idle) {
      Require.that(!has(option), "option " + option.name() + " has no effect " + circumstance);
    }
  }

  /** Refuses names that the method does not know, and values outside their domains. */
  public void check(InversionMethod method) {
    values.forEach(
        (name, value) ->
            method.options().stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(
                    () ->
                        InvalidInputException.unknownName(
                            method.name() + " option",
                            name,
                            method.options().stream().map(Option::name).toList()))
                .convert(value));
  }

  /** The values as they were set, sorted by name. */
  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(values);
  }
}
