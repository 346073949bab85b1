package org.litinversion.tikhonov;

import java.util.OptionalInt;

/** Morozov's principle: the smoothest response that fits the data as well as the true one would. */
final class Discrepancy implements Rule {

  @Override
  public String name() {
    return "discrepancy";
  }

  @Override
  public String reason() {
    return "the largest value whose misfit is within the error";
  }

  @Override
  public OptionalInt choose(LambdaScan scan) {
    return OptionalInt.of(scan.firstWithinBudget());
  }
}
