package org.litinversion.api;

/** A line whose energy was fitted too, with the standard deviations of both of its numbers. */
public record FittedLine(double energy, double strength, double energyError, double strengthError) {
  /** Checks that the numbers are finite and the errors not negative. */
  public FittedLine {
    for (double value : new double[] {energy, strength, energyError, strengthError}) {
      Require.finite(value, "each number of a fitted line");
    }
    Require.that(energyError >= 0 && strengthError >= 0, "the error of a line is negative");
  }
}
