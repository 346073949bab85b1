package org.litinversion.api;

/** The checks that make every value of this package valid once it exists. */
final class Require {
  private Require() {}

  static void that(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }

  static double finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(name + " must be a finite number, not " + value);
    }
    return value;
  }

  static double[] finiteCopy(double[] values, int length, String name) {
    that(
        values.length == length,
        name + " has " + values.length + " values for " + length + " points");
    double[] copy = values.clone();
    for (double value : copy) {
      finite(value, name);
    }
    return copy;
  }

  static void ascending(double[] values, String name) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]) {
        throw new InvalidInputException(
            name + " must ascend, but " + values[i] + " follows " + values[i - 1]);
      }
    }
  }
}
