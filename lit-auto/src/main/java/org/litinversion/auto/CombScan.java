package org.litinversion.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.litinversion.kernel.internal.linear.Vectors;

/** Tries every comb on what a fit leaves unexplained, in the linear approximation. */
final class CombScan {
  /** Four lines over the range of the data; fewer are peaks of the response. */
  private static final int SLOWEST = 12;

  /** The band of evenly spaced lines, which only has to bridge the grid of frequencies. */
  private static final double EVEN_WIDTH = 0.7;

  /** The band of less even lines: a share of its centre, between limits that bound the work. */
  private static final double UNEVEN_SHARE = 0.06;

  private static final double UNEVEN_LEAST = 2;
  private static final double UNEVEN_MOST = 4;

  /** One set of lines, and several that interleave, as the partial waves in a box do. */
  private static final double[] DEPTHS = {Comb.FULL_DEPTH, 0.5};

  /** A comb explains at least this share of the χ² that it predicts; a cusp explains far less. */
  private static final double LEAST_SHARE = 0.01;

  private final double[][] columns;
  private final double[] overlaps;
  private final double available;

  /** A scan of the waves on the carrier's response. */
  CombScan(Observations data, Fit fit, Fit carrier) {
    Waves waves = new Waves(data, carrier, Waves.visible(data, fit.stage().level()));
    columns = new double[2 * waves.count()][];
    Arrays.setAll(columns, j -> fit.standardise(waves.column(j)));
    overlaps = Vectors.project(columns, fit.standardData());
    available = Vectors.dot(fit.standardData(), fit.standardData());
  }

  /** The comb that adds most to the log evidence, if that is more than the least asked for. */
  Optional<Comb> likeliest(double least) {
    Optional<Comb> best = Optional.empty();
    double needed = least;
    for (int centre = SLOWEST; centre < columns.length / 2; centre++) {
      double uneven = Math.min(UNEVEN_MOST, Math.max(UNEVEN_LEAST, UNEVEN_SHARE * centre));
      // A wide band changes little from one centre to the next.
      for (double width : centre % 2 == 0 ? List.of(EVEN_WIDTH, uneven) : List.of(EVEN_WIDTH)) {
        for (double depth : DEPTHS) {
          Comb comb = new Comb(centre, width, depth);
          double gain = gain(comb, needed);
          if (gain > needed) {
            needed = gain;
            best = Optional.of(comb);
          }
        }
      }
    }
    return best;
  }

  /** The gain in log evidence; 0 for a comb that is implausible or cannot reach what is needed. */
  private double gain(Comb comb, double needed) {
    int first = 2 * comb.lowest();
    double[][] rows = new double[Math.min(columns.length, 2 * comb.highest() + 2) - first][];
    double[] scaled = new double[rows.length];
    double predicted = 0;
    for (int j = 0; j < rows.length; j++) {
      double size = Math.sqrt(comb.variance((first + j) / 2));
      rows[j] = Vectors.scaled(size, columns[first + j]);
      scaled[j] = size * overlaps[first + j];
      predicted += Vectors.dot(rows[j], rows[j]);
    }
    double bound = Math.min(available, Vectors.dot(scaled, scaled));
    if (bound < 2 * needed || bound < LEAST_SHARE * predicted) {
      return 0;
    }
    // det(I + Z Zᵀ) = det(I + Zᵀ Z), so the small transposed problem gives both terms.
    Posterior transposed = new Posterior(rows);
    double[] standard = transposed.standardise(scaled);
    double explained = Vectors.dot(standard, standard);
    return explained < LEAST_SHARE * predicted ? 0 : explained / 2 - transposed.logVolume();
  }
}
