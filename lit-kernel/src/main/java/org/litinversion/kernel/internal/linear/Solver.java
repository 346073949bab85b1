package org.litinversion.kernel.internal.linear;

/** Any solver of min |A c − b|. */
@FunctionalInterface
public interface Solver {
  /** c, without the directions of A that are weaker than the cutoff's share of the strongest. */
  double[] solve(double[][] columns, double[] target, double cutoff);
}
