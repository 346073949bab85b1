package org.litinversion.auto.internal.model;

import java.util.Arrays;
import org.litinversion.auto.internal.Constants;

/**
 * A Matérn process on the spline coefficients: white noise of a locally varying size, passed {@code
 * order} times through an exponential filter. A sample has order − ½ derivatives.
 *
 * <p>Its parameters are independent unit normals: first one for the initial state of each filter,
 * then one for each spline. Any further entries of a vector pass through unchanged.
 */
public final class MaternPrior {
  private final int order;
  private final int size;
  private final double memory;
  private final double drive;

  /** The stationary initial states, as combinations of the first parameters. */
  private final double[][] start;

  private MaternPrior(int order, int size, double memory, double drive, double[][] start) {
    this.order = order;
    this.size = size;
    this.memory = memory;
    this.drive = drive;
    this.start = start;
  }

  /** A process of unit variance. */
  public static MaternPrior of(int order, SplineBasis mesh) {
    double length = Constants.CORRELATION_LENGTH / Math.sqrt(order);
    // Row n expands the impulse response of n + 1 filters in Laguerre functions.
    double[][] start = new double[order][order];
    start[0][0] = 1;
    for (int n = 1; n < order; n++) {
      for (int j = 0; j <= n; j++) {
        start[n][j] = (start[n - 1][j] - (j == 0 ? 0 : start[n - 1][j - 1])) / 2;
      }
    }
    double deviation = Math.sqrt(Arrays.stream(start[order - 1]).map(v -> v * v).sum());
    for (double[] row : start) {
      Arrays.setAll(row, j -> row[j] / deviation);
    }
    return new MaternPrior(
        order,
        mesh.size(),
        Math.exp(-mesh.step() / length),
        Math.sqrt(2 * length / mesh.step()) / deviation,
        start);
  }

  public int order() {
    return order;
  }

  /** The spline whose local size scales a parameter. */
  public int splineOf(int parameter) {
    return Math.max(0, parameter - order);
  }

  /** Of a value for each parameter, the sum for each spline. */
  public double[] bySpline(double[] values) {
    double[] sums = new double[size];
    for (int j = 0; j < order + size; j++) {
      sums[splineOf(j)] += values[j];
    }
    return sums;
  }

  /** The coefficients that the parameters give. */
  public double[] coefficients(double[] parameters, double[] sizes) {
    double[] values = Arrays.copyOfRange(parameters, order, parameters.length);
    for (int k = 0; k < size; k++) {
      values[k] *= drive * sizes[k];
    }
    for (int n = 0; n < order; n++) {
      double state = 0;
      for (int j = 0; j <= n; j++) {
        state += sizes[0] * start[n][j] * parameters[j];
      }
      for (int k = 0; k < size; k++) {
        state = memory * state + (1 - memory) * values[k];
        values[k] = state;
      }
    }
    return values;
  }

  /** The transpose: turns a gradient in the coefficients into one in the parameters. */
  public double[] pullBack(double[] gradient, double[] sizes) {
    double[] values = new double[order + gradient.length];
    System.arraycopy(gradient, 0, values, order, gradient.length);
    for (int n = order - 1; n >= 0; n--) {
      double state = filterBackward(values);
      for (int j = 0; j <= n; j++) {
        values[j] += sizes[0] * start[n][j] * memory * state;
      }
    }
    for (int k = 0; k < size; k++) {
      values[order + k] *= drive * sizes[k];
    }
    return values;
  }

  private double filterBackward(double[] values) {
    double state = 0;
    for (int k = order + size - 1; k >= order; k--) {
      state = memory * state + values[k];
      values[k] = (1 - memory) * state;
    }
    return state;
  }
}
