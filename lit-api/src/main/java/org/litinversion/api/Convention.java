package org.litinversion.api;

import java.util.Arrays;
import java.util.Locale;

/** What the numbers of a file mean, where programs differ. Each answers one question. */
public enum Convention {
  /** G = ⟨1/(z − H)⟩ = ∫ dω R(ω)/(z − ω). */
  Z_H("sign of G"),
  /** G = ⟨1/(H − z)⟩ = ∫ dω R(ω)/(ω − z). */
  H_Z("sign of G"),
  /** The column of Lanczos coefficients holds β. */
  BETA("power of beta"),
  /** It holds β², as the numerators of a continued fraction do. */
  BETA_SQUARED("power of beta"),
  /** The first β couples rows 1 and 2. */
  FIRST_BETA_COUPLES("first beta"),
  /** The first β measures the source, and each later one couples its row to the one before. */
  FIRST_BETA_NORM("first beta"),
  /** The first β means nothing, and each later one couples its row to the one before. */
  FIRST_BETA_UNUSED("first beta"),
  /** The file's norm is the length of the source, so the total strength is its square. */
  LENGTH("norm"),
  /** The file's norm is the square of that length, and so the total strength itself. */
  LENGTH_SQUARED("norm");

  private final String question;

  Convention(String question) {
    this.question = question;
  }

  /** Its name on the command line and in comments, such as {@code z-h} or {@code beta-squared}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the two answer one question, so that only one of them can hold. */
  public boolean isAlternativeTo(Convention other) {
    return question.equals(other.question);
  }

  /** The convention with a label, in capitals or not. */
  public static Convention named(String label) {
    return Arrays.stream(values())
        .filter(one -> one.label().equalsIgnoreCase(label))
        .findAny()
        .orElseThrow(
            () ->
                InvalidInputException.unknownName(
                    "convention", label, Arrays.stream(values()).map(Convention::label).toList()));
  }
}
