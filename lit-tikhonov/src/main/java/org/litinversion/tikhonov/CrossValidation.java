package org.litinversion.tikhonov;

import java.util.OptionalInt;

/** Generalised cross-validation: the least misfit / (rows − fitted parameters). */
final class CrossValidation implements Rule {
  /** A smooth error is predictable too, so no credit is given below this share of the budget. */
  private static final double CREDIBLE = 0.8;

  @Override
  public String name() {
    return "gcv";
  }

  @Override
  public String reason() {
    return "generalised cross-validation predicts omitted data best";
  }

  @Override
  public OptionalInt choose(LambdaScan scan) {
    double floor = CREDIBLE * scan.errorBudget();
    return scan.least(
        k -> scan.fit(k).freedom() < scan.rows() - 1,
        k -> Math.max(scan.fit(k).misfit(), floor) / (scan.rows() - scan.fit(k).freedom()));
  }
}
