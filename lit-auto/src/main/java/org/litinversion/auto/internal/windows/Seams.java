package org.litinversion.auto.internal.windows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.auto.internal.Constants;

/**
 * Where the windows of a long table meet. Their shares add up to 1 at every energy, and change so
 * smoothly that a share of something that the data do not see stays unseen.
 */
final class Seams {
  private final double[] seams;
  private final int degree;
  private final double half;

  private Seams(double[] seams, int degree, double half) {
    this.seams = seams;
    this.degree = degree;
    this.half = half;
  }

  /** Evenly spaced seams above a threshold, for rows of one width with some relative error. */
  static Seams of(Transform rows, double threshold, double precision) {
    // The slope of a step is then nearly a Gaussian one σ_I wide, cut off at that precision.
    int degree = (int) Math.ceil(-Math.log(precision));
    double half = rows.sigmaI() * Math.sqrt(2 * degree + 1);
    double from = Math.max(threshold, rows.range().from());
    double length = rows.range().to() - from;
    int count = (int) Math.round(length / (Constants.SHORTEST_RANGE * rows.sigmaI()) + 1 / Math.PI);
    double[] sigmaR = rows.sigmaR();
    return new Seams(
        IntStream.range(1, count)
            .mapToDouble(k -> from + length * k / count)
            .filter(seam -> isDense(sigmaR, seam - 2 * half, seam + 2 * half, rows.sigmaI()))
            .toArray(),
        degree,
        half);
  }

  /** Only rows that leave no gap tell the strength on one side of a seam from that on the other. */
  private static boolean isDense(double[] sigmaR, double from, double to, double sigmaI) {
    for (int i = Math.max(1, above(sigmaR, from)); i < sigmaR.length && sigmaR[i - 1] < to; i++) {
      if (sigmaR[i] - sigmaR[i - 1] > Math.PI / 2 * sigmaI) {
        return false;
      }
    }
    return true;
  }

  /** The index of the first of some ascending values that is not below an energy. */
  static int above(double[] ascending, double omega) {
    int found = Arrays.binarySearch(ascending, omega);
    return found >= 0 ? found : -found - 1;
  }

  /** The number of windows. */
  int count() {
    return seams.length + 1;
  }

  /** Half the length of a step. */
  double half() {
    return half;
  }

  /** The lower seam of a window. */
  double from(int window) {
    return window == 0 ? Double.NEGATIVE_INFINITY : seams[window - 1];
  }

  /** Its upper seam. */
  double to(int window) {
    return window == seams.length ? Double.POSITIVE_INFINITY : seams[window];
  }

  /** The first window with a share at an energy. Only the next can have one too. */
  int first(double omega) {
    return above(seams, omega - half);
  }

  /** A window's share of the result. */
  double share(int window, double omega) {
    return widened(window, omega, 0);
  }

  /** The same with both steps moved outward. */
  double widened(int window, double omega, double by) {
    return step(omega - from(window) + by) * step(to(window) + by - omega);
  }

  /** The chance of more heads than tails in 2 · degree + 1 throws, as a head grows likelier. */
  private double step(double distance) {
    if (Math.abs(distance) >= half) {
      return distance > 0 ? 1 : 0;
    }
    double head = (1 - Math.abs(distance) / half) / 2;
    int throwsMade = 2 * degree + 1;
    double term = Math.pow(1 - head, throwsMade);
    double odds = head / (1 - head);
    double sum = 0;
    for (int heads = 1; heads <= throwsMade; heads++) {
      term *= odds * (throwsMade - heads + 1) / heads;
      sum += heads > degree ? term : 0;
    }
    return distance < 0 ? sum : 1 - sum;
  }
}
