package org.litinversion.kernel.mesh;

import org.litinversion.api.InvalidInputException;

/** The B-splines of one degree on a {@link Mesh}. They add up to 1 everywhere on it. */
public record Splines(Mesh mesh, int degree) {
  /** Checks that the degree is not negative. */
  public Splines {
    if (degree < 0) {
      throw new InvalidInputException("the degree of a spline cannot be " + degree);
    }
  }

  /** The number of splines. All but the last {@code degree} vanish at the end of the mesh. */
  public int size() {
    return mesh.intervals() + degree;
  }

  /**
   * Writes the degree + 1 splines that reach an energy on the mesh, by de Boor's recurrence.
   *
   * @return the index of the first
   */
  public int evaluate(double omega, double[] values) {
    double t = mesh.coordinate(omega);
    int first = mesh.interval(t);
    values[0] = 1;
    for (int order = 1; order <= degree; order++) {
      double carried = 0;
      for (int k = 0; k < order; k++) {
        double right = mesh.knot(first + k + 1) - t;
        double left = t - mesh.knot(first + k + 1 - order);
        double part = values[k] / (left + right);
        values[k] = carried + right * part;
        carried = left * part;
      }
      values[order] = carried;
    }
    return first;
  }
}
