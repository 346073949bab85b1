package org.litinversion.auto;

import org.litinversion.api.Interval;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.mesh.Mesh;
import org.litinversion.kernel.mesh.Splines;

/** Quintic B-splines on the squeezed mesh, in units of σ_I from the threshold. */
final class Basis {
  /** The number of splines that overlap at a point. */
  static final int OVERLAP = 6;

  /** Intervals for each σ_I of range: none inside the data is then longer than σ_I/2. */
  private static final int DENSITY = 6;

  /** Fewer intervals blur narrow peaks that precise data resolve. */
  private static final int FEWEST = 128;

  /** The work grows as the cube of the intervals; this many take seconds. */
  private static final int MOST = 400;

  /** Keeps a count from changing with the rounding of the energy unit. */
  private static final double MARGIN = 1e-6;

  private final Mesh mesh;
  private final Splines splines;

  /** The basis for data that end at x = {@code last}. */
  Basis(double last) {
    double reach = Math.max(1, last);
    mesh =
        Mesh.squeezed(
            new Interval(0, reach),
            Math.min(MOST, Math.max(FEWEST, (int) (DENSITY * reach + MARGIN))));
    splines = new Splines(mesh, OVERLAP - 1);
  }

  /** The x at which the data end, or 1 if they end sooner. */
  double reach() {
    return mesh.span().to();
  }

  /** The x above which the response is zero. */
  double end() {
    return mesh.end();
  }

  /** The number of splines. */
  int size() {
    return splines.size();
  }

  /** The length of an interval in the mesh's coordinate. */
  double step() {
    return mesh.knot(1);
  }

  /** The length in x of an interval at the end of the data. */
  double coarsest() {
    return mesh.energy(mesh.coordinate(reach()) + step()) - reach();
  }

  double[] knots() {
    return mesh.knots();
  }

  int splines(double x, double[] values) {
    return splines.evaluate(x, values);
  }

  Grid quadrature(double precision) {
    return mesh.quadrature(1, precision);
  }
}
