package org.litinversion.validation.internal.systems;

import java.util.SplittableRandom;

/** The parameters of one model, drawn one after another. */
final class Draw {
  /** Each model keeps its number of levels within this share of its usual values. */
  private static final double SPREAD = 0.15;

  private final boolean usual;
  private final SplittableRandom random;

  /** The name keeps two kinds with one seed from drawing the same factors. */
  Draw(String name, long seed) {
    usual = seed == 0;
    random = new SplittableRandom(seed ^ ((long) name.hashCode() << Integer.SIZE));
  }

  /** A number within 15% of a usual one; for seed 0, just that. */
  double around(double value) {
    return usual ? value : value * random.nextDouble(1 - SPREAD, 1 + SPREAD);
  }
}
