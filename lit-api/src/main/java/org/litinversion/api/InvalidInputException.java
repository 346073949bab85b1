package org.litinversion.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data, the problem or an option cannot be used. The message names the cause. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Null after deserialisation. */
  private final transient @Nullable List<Remedy> remedies;

  /** An exception with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
    remedies = List.of();
  }

  /**
   * An exception with a message for the user and the failure behind it, whose remedies it keeps.
   */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
    remedies = cause instanceof InvalidInputException refusal ? refusal.remedies() : List.of();
  }

  private InvalidInputException(InvalidInputException plain, List<Remedy> remedies) {
    super(plain.getMessage(), plain.getCause());
    setStackTrace(plain.getStackTrace());
    this.remedies = List.copyOf(remedies);
  }

  /** The same refusal with these remedies and no others. */
  public InvalidInputException withRemedies(List<Remedy> all) {
    return new InvalidInputException(this, all);
  }

  /** The same for remedies without values. */
  public InvalidInputException withRemedies(Remedy.Kind... kinds) {
    return withRemedies(Stream.of(kinds).map(Remedy::of).toList());
  }

  /** The inputs that the message advises to state or to check, if any has a kind. */
  public List<Remedy> remedies() {
    return remedies == null ? List.of() : remedies;
  }

  /** Refuses a name that is none of {@code valid}, and suggests the nearest that is. */
  public static InvalidInputException unknownName(
      String what, String name, Collection<String> valid) {
    String advice =
        valid.stream()
            .min(Comparator.comparingInt(other -> editDistance(name, other)))
            .map(nearest -> "did you mean '" + nearest + "'?")
            .orElse("there are none");
    return new InvalidInputException("unknown " + what + " '" + name + "'; " + advice);
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
