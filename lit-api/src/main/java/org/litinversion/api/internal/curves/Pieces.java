package org.litinversion.api.internal.curves;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Response;

/** A curve that is a Legendre series on each of some panels, and zero outside them. */
public final class Pieces implements Response {
  /** As many terms as a panel's rule has nodes pass through the curve at all of them. */
  public static final int TERMS = Legendre.PANEL_NODES;

  /** (k + ½) w_q P_k(x_q), which takes the values at the nodes to the k-th coefficient. */
  private static final double[][] PROJECTION = projection();

  private final double[] edges;
  private final double[][] coefficients;

  private Pieces(double[] edges, double[][] coefficients) {
    this.edges = edges;
    this.coefficients = coefficients;
  }

  /** Takes over ascending edges, and one row of coefficients for each panel between them. */
  public static Pieces of(double[] edges, double[][] coefficients) {
    if (edges.length < 2
        || coefficients.length != edges.length - 1
        || Arrays.stream(coefficients).anyMatch(row -> row.length == 0 || row.length > TERMS)) {
      throw new InvalidInputException("the coefficients of a curve do not match its panels");
    }
    return new Pieces(edges, coefficients);
  }

  private static double[][] projection() {
    double[][] matrix = new double[TERMS][TERMS];
    for (int q = 0; q < TERMS; q++) {
      double[] column = new double[TERMS];
      addPolynomials(column, Legendre.PANEL.weight(q, -1, 1), Legendre.PANEL.node(q, -1, 1));
      for (int k = 0; k < TERMS; k++) {
        matrix[k][q] = (k + 0.5) * column[k];
      }
    }
    return matrix;
  }

  /** Adds a multiple of P_k(x) to the k-th sum. */
  public static void addPolynomials(double[] sums, double factor, double x) {
    double now = factor;
    double before = 0;
    for (int k = 0; k < sums.length; k++) {
      sums[k] += now;
      double next = ((2 * k + 1) * x * now - k * before) / (k + 1);
      before = now;
      now = next;
    }
  }

  /**
   * The first coefficients of each curve on one panel. With n of them, a weight that is a
   * polynomial of a degree below n there has the integral that the panel's rule gives it.
   */
  public static double[][] project(List<Response> curves, double from, double to, int terms) {
    double[][] rows = new double[curves.size()][terms];
    // Node by node, since the draws of a band share their work at one energy.
    for (int q = 0; q < TERMS; q++) {
      double omega = Legendre.PANEL.node(q, from, to);
      for (int c = 0; c < rows.length; c++) {
        double value = curves.get(c).at(omega);
        for (int k = 0; k < terms; k++) {
          rows[c][k] += PROJECTION[k][q] * value;
        }
      }
    }
    return rows;
  }

  /** The panel that holds an energy; an inner edge belongs to the one above it. */
  public static int panel(double[] edges, double omega) {
    int found = Arrays.binarySearch(edges, omega + 0.0);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  /** The edges; not a copy. */
  public double[] edges() {
    return edges;
  }

  /** One row for each panel; not a copy. */
  public double[][] coefficients() {
    return coefficients;
  }

  @Override
  public double at(double omega) {
    if (omega < edges[0] || omega > edges[edges.length - 1]) {
      return 0;
    }
    int panel = panel(edges, omega);
    double[] row = coefficients[panel];
    double[] polynomials = new double[row.length];
    addPolynomials(
        polynomials, 1, 2 * (omega - edges[panel]) / (edges[panel + 1] - edges[panel]) - 1);
    double sum = 0;
    for (int k = 0; k < row.length; k++) {
      sum += row[k] * polynomials[k];
    }
    return sum;
  }
}
