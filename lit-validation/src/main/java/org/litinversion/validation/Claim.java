package org.litinversion.validation;

import org.litinversion.api.Interval;

/**
 * A statement of the paper, and what we measure.
 *
 * @param name a short stable name
 * @param paper the paper's own figure or words
 * @param figure our figure
 * @param bound our regression bound, which may be looser than the paper's figure; {@link
 *     Reproduction#verdict} compares with the paper
 */
public record Claim(String name, String statement, String paper, double figure, Interval bound) {
  /** Whether our figure is within our regression bound. */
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
