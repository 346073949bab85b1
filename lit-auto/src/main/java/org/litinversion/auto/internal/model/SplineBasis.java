package org.litinversion.auto.internal.model;

import java.util.function.DoubleUnaryOperator;
import org.litinversion.api.Interval;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.mesh.Mesh;
import org.litinversion.kernel.mesh.Splines;

/** Quintic B-splines on the squeezed mesh, in the {@link Units} of x. */
public final class SplineBasis {
  /** The work grows as the cube of the intervals; this many take seconds. */
  private static final int MOST = 400;

  private final Mesh mesh;
  private final Splines splines;

  private SplineBasis(Mesh mesh, Splines splines) {
    this.mesh = mesh;
    this.splines = splines;
  }

  /**
   * The basis for data that end at x = {@code last} and have a relative error.
   *
   * @param widths the number of details that they can tell apart up to there
   */
  public static SplineBasis of(double last, double widths, double precision) {
    return on(Mesh.squeezed(new Interval(0, Math.max(1, last)), intervals(widths, precision)));
  }

  /**
   * The basis for an inner window of a long table. With no onset and no tail to serve, half the
   * intervals are as fine as those of the other mesh are midway.
   */
  public static SplineBasis even(double last, double precision) {
    return on(Mesh.even(new Interval(0, last), intervals(last / 2, last / 2, precision)));
  }

  private static SplineBasis on(Mesh mesh) {
    return new SplineBasis(mesh, new Splines(mesh, overlap() - 1));
  }

  private static int intervals(double widths, double precision) {
    return intervals(Constants.SHORTEST_RANGE, widths, precision);
  }

  private static int intervals(double least, double widths, double precision) {
    return (int) Math.min(MOST, Math.round(wanted(Math.max(least, widths), precision)));
  }

  private static double wanted(double widths, double precision) {
    return Constants.MESH_DENSITY * widths * Math.sqrt(1 - Math.log(precision));
  }

  /** Whether one mesh can follow this many details at some precision. */
  public static boolean suffices(double widths, double precision) {
    return wanted(widths, precision) <= MOST;
  }

  /** The number of splines that overlap at a point. They are as smooth as the smoothest prior. */
  public static int overlap() {
    return Constants.ORDERS.get(Constants.ORDERS.size() - 1);
  }

  /** The x at which the data end, or 1 if they end sooner. */
  public double reach() {
    return mesh.span().to();
  }

  /** The x above which the response is zero. */
  public double end() {
    return mesh.end();
  }

  /** The number of splines. */
  public int size() {
    return splines.size();
  }

  /** The length of an interval in the mesh's coordinate. */
  public double step() {
    return mesh.knot(1);
  }

  /** Whether it has as many intervals as a mesh may. */
  public boolean isFull() {
    return mesh.intervals() == MOST;
  }

  /** The length in x of an interval at the end of the data, if more were wanted; else 0. */
  public double coarsest() {
    return !isFull() ? 0 : mesh.energy(mesh.coordinate(reach()) + step()) - reach();
  }

  public double[] knots() {
    return mesh.knots();
  }

  public int splines(double x, double[] values) {
    return splines.evaluate(x, values);
  }

  public Grid quadrature(DoubleUnaryOperator resolution, double end, double precision) {
    return mesh.quadrature(resolution, end, precision);
  }
}
