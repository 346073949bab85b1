package org.litinversion.kernel.internal.curves;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.Kernel;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The transform of very many lines on a long table, in n log n operations. Seen from farther than
 * its own length, a group of lines acts as a few at its Chebyshev points do, to rounding.
 */
public final class LineTree {
  private final double[] energies;
  private final double[] strengths;
  private final List<LineTree> halves;

  private LineTree(double[] energies, double[] strengths, List<LineTree> halves) {
    this.energies = energies;
    this.strengths = strengths;
    this.halves = halves;
  }

  /** Of some lines at ascending energies. */
  public static LineTree of(double[] energies, double[] strengths) {
    return of(energies, strengths, 0, energies.length);
  }

  /** At that distance, the kernel's Chebyshev series falls by 3 + √8 for each term. */
  private static int points() {
    return (int) Math.ceil(-Math.log(Math.ulp(1.0)) / Math.log(3 + Math.sqrt(8)));
  }

  private static LineTree of(double[] energies, double[] strengths, int from, int to) {
    int count = points();
    if (to - from <= 2 * count || energies[from] == energies[to - 1]) {
      return new LineTree(
          Arrays.copyOfRange(energies, from, to),
          Arrays.copyOfRange(strengths, from, to),
          List.of());
    }
    int middle = (from + to) / 2;
    List<LineTree> halves =
        List.of(of(energies, strengths, from, middle), of(energies, strengths, middle, to));
    double[] points = new double[count];
    double length = energies[to - 1] - energies[from];
    Arrays.setAll(
        points, k -> energies[from] + length * (1 - Math.cos(Math.PI * k / (count - 1))) / 2);
    double[] shares = new double[count];
    for (LineTree half : halves) {
      for (int j = 0; j < half.energies.length; j++) {
        Vectors.addScaled(shares, half.strengths[j], lagrange(points, length, half.energies[j]));
      }
    }
    return new LineTree(points, shares, halves);
  }

  /** The Lagrange polynomials of some Chebyshev points, by the barycentric formula. */
  private static double[] lagrange(double[] points, double length, double at) {
    double[] values = new double[points.length];
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      if (at == points[k]) {
        Arrays.fill(values, 0);
        values[k] = 1;
        return values;
      }
      double sign = k % 2 == 0 ? 1 : -1;
      values[k] = (k == 0 || k == values.length - 1 ? sign : 2 * sign) * length / (at - points[k]);
      sum += values[k];
    }
    return Vectors.scaled(1 / sum, values);
  }

  /** Whether a table is so long that a tree saves work. */
  public static boolean suits(Transform table) {
    return table.range().length() > points() * reach(table.sigmaI());
  }

  /** Within this distance the Gaussian kernel has not yet fallen to rounding. */
  private static double reach(double sigmaI) {
    return sigmaI * Math.sqrt(-2 * Math.log(Math.ulp(1.0)));
  }

  /** The rows of these lines in a table. A user's own kernel is summed line by line. */
  public double[] rows(Transform table) {
    double[] values = new double[table.size()];
    double[] sigmaR = table.sigmaR();
    int from = 0;
    for (Transform part : table.byWidth()) {
      add(table.kernel(), sigmaR, part.sigmaI(), from, from + part.size(), values);
      from += part.size();
    }
    return values;
  }

  private void add(
      Kernel kernel, double[] sigmaR, double sigmaI, int from, int to, double[] values) {
    if (halves.isEmpty()) {
      sum(kernel, sigmaR, sigmaI, from, to, values);
      return;
    }
    double low = energies[0];
    double high = energies[energies.length - 1];
    double near =
        KernelShape.profile(kernel).isPresent()
            ? Math.max(high - low, reach(sigmaI))
            : Double.POSITIVE_INFINITY;
    // The mirror kernel has a second peak at the opposite energy.
    boolean mirrored = !kernel.equals(Kernel.LORENTZ) && from < to && sigmaR[from] < near - low;
    int first = index(sigmaR, from, to, (mirrored ? Math.min(low, -high) : low) - near);
    int last = index(sigmaR, first, to, (mirrored ? Math.max(high, -low) : high) + near);
    sum(kernel, sigmaR, sigmaI, from, first, values);
    sum(kernel, sigmaR, sigmaI, last, to, values);
    if (first < last) {
      halves.forEach(half -> half.add(kernel, sigmaR, sigmaI, first, last, values));
    }
  }

  private static int index(double[] ascending, int from, int to, double value) {
    int found = Arrays.binarySearch(ascending, from, to, value);
    return found >= 0 ? found : -found - 1;
  }

  private void sum(
      Kernel kernel, double[] sigmaR, double sigmaI, int from, int to, double[] values) {
    for (int j = 0; j < energies.length; j++) {
      for (int i = from; i < to; i++) {
        values[i] += strengths[j] * kernel.at(energies[j], sigmaR[i], sigmaI);
      }
    }
  }
}
