package org.litinversion.kernel.forward;

import org.litinversion.api.Curve;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Remedy;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The values that data of any kind would have for a known response. Their own values are not used.
 */
public final class Expected {
  /** A panel is final once its halves agree with it to this share of the largest row. */
  private static final double AGREEMENT = 1e-13;

  /** Ends the halving at a jump of the kernel. */
  private static final int DEEPEST = 40;

  private Expected() {}

  /** Σ w K_i(e) over the lines of a spectrum. */
  public static double[] of(Spectrum spectrum, Data rows) {
    double[] sum = new double[rows.values().length];
    spectrum.lines().forEach(line -> add(sum, line.energy(), line.strength(), rows));
    return sum;
  }

  /** ∫ dω R K_i for a curve that is straight between its points. */
  public static double[] of(Curve curve, Data rows) {
    double[] omega = curve.omega();
    if (omega.length < 2) {
      throw new InvalidInputException("a response needs at least two points");
    }
    double[] sum = new double[rows.values().length];
    for (int k = 1; k < omega.length; k++) {
      addHalves(
          sum,
          panel(curve, rows, omega[k - 1], omega[k]),
          curve,
          rows,
          new Interval(omega[k - 1], omega[k]),
          0);
    }
    return sum;
  }

  private static void addHalves(
      double[] sum, double[] whole, Curve curve, Data rows, Interval range, int depth) {
    double middle = (range.from() + range.to()) / 2;
    double[] low = panel(curve, rows, range.from(), middle);
    double[] high = panel(curve, rows, middle, range.to());
    double[] both = low.clone();
    Vectors.addScaled(both, 1, high);
    Vectors.addScaled(whole, -1, both);
    // The rounding of a recursion over the rows grows with their number.
    double allowed = AGREEMENT * sum.length * Math.max(Vectors.largest(both), Vectors.largest(sum));
    if (depth == DEEPEST || Vectors.largest(whole) <= allowed) {
      Vectors.addScaled(sum, 1, both);
    } else {
      addHalves(sum, low, curve, rows, new Interval(range.from(), middle), depth + 1);
      addHalves(sum, high, curve, rows, new Interval(middle, range.to()), depth + 1);
    }
  }

  private static double[] panel(Curve curve, Data rows, double from, double to) {
    Grid grid = Grid.panels(from, to);
    double[] sum = new double[rows.values().length];
    for (int j = 0; j < grid.size(); j++) {
      add(sum, grid.node(j), grid.weight(j) * curve.at(grid.node(j)), rows);
    }
    return sum;
  }

  private static void add(double[] sum, double omega, double strength, Data rows) {
    if (strength == 0) {
      return;
    }
    if (rows.support().filter(support -> !support.contains(omega)).isPresent()) {
      throw new InvalidInputException(
              where(omega) + ", outside the interval of the " + rows.kind() + " data")
          .withRemedies(Remedy.Kind.INTERVAL);
    }
    if (omega < 0 && rows instanceof ImaginaryTime correlator && correlator.beta().isPresent()) {
      throw new InvalidInputException(
              where(omega) + ", but the thermal kernel takes only energies from 0 on")
          .withRemedies(Remedy.Kind.ENERGY_ORIGIN);
    }
    Vectors.addScaled(sum, strength, rows.ofLine(omega));
    if (!Double.isFinite(Vectors.largest(sum))) {
      throw new InvalidInputException(
              where(omega) + ", where the " + rows.kind() + " kernel overflows")
          .withRemedies(Remedy.Kind.ENERGY_ORIGIN);
    }
  }

  private static String where(double omega) {
    return "there is strength at omega = " + Words.brief(omega);
  }
}
