package org.litinversion.tikhonov;

import java.util.List;
import java.util.OptionalInt;

/** One way to choose λ from a finished scan. */
interface Rule {
  /** Every rule, the default first. */
  static List<Rule> all() {
    return List.of(
        new QuasiOptimality(),
        new Discrepancy(),
        new CrossValidation(),
        new LCurve(),
        new Evidence());
  }

  /** The value of the option that selects this rule. */
  String name();

  /** What sets the chosen λ apart, for the record. */
  String reason();

  /** The index of the chosen fit, if the rule admits any. */
  OptionalInt choose(LambdaScan scan);
}
