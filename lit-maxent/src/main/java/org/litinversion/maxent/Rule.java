package org.litinversion.maxent;

import java.util.List;

/** One way to choose α from a finished scan. */
interface Rule {
  /** Every rule, the default first. */
  static List<Rule> all() {
    return List.of(new Chi2Kink(), new Historic(), new Bryan());
  }

  /** The value of the option that selects this rule. */
  String name();

  /** What sets the chosen α apart, for the record. */
  String reason();

  /** The share of each fit in the result. They add up to 1. */
  double[] weigh(AlphaScan scan);
}
