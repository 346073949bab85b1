package org.litinversion.validation;

import org.litinversion.api.Interval;

/**
 * A statement of the paper, and what we measure.
 *
 * @param name a short stable name
 * @param paper the paper's own figure or words
 * @param figure our figure
 * @param bound the figures for which the statement holds
 */
public record Claim(String name, String statement, String paper, double figure, Interval bound) {
  /** Whether our figure is within the bound. */
  public boolean holds() {
    return bound.contains(figure);
  }

  static Claim atMost(String name, String statement, String paper, double figure, double most) {
    return new Claim(name, statement, paper, figure, new Interval(0, most));
  }

  static Claim atLeast(String name, String statement, String paper, double figure, double least) {
    return new Claim(name, statement, paper, figure, new Interval(least, Double.MAX_VALUE));
  }
}
