package org.litinversion.io.internal.tables;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells on which side of the real axis a Green's function was taken. G is analytic above the axis,
 * whatever the sign of R, and its conjugate is not. So of the two, G needs the response of smaller
 * norm ∫R² dω. For values g at σ_i, that least norm is g†K⁻¹g with K_ij = 2/(2 − i(σ_i − σ_j)/σ_I).
 */
final class HalfPlane {
  /** Rows this many σ_I apart hold all of G, and so many of them are enough. */
  private static final double STEP = 0.25;

  private static final int ROWS = 80;

  /** The squares of relative errors that the data may have: two for any data, one for precise. */
  private static final double ROUGH = 1e-2;

  private static final double FINE = 1e-4;
  private static final double PRECISE = 1e-9;

  /** A constant in G, which distant strength gives, costs next to nothing. */
  private static final double CONSTANT = 100;

  /** On a short, noisy tail the two norms differ by less than this factor. */
  private static final double CLEAR = 1.25;

  /** Noise beyond the allowed errors raises both norms, and leaves them within this factor. */
  private static final double OVERWHELMING = 30;

  private HalfPlane() {}

  /** 1 for G above the axis, −1 for G below it, and 0 if the rows cannot tell. */
  static int of(double[] sigmaR, double sigmaI, double[] real, double[] imaginary) {
    int[] rows = aroundThePeak(sigmaR, sigmaI, imaginary);
    int count = rows.length;
    double size = IntStream.of(rows).mapToDouble(i -> Math.abs(imaginary[i])).max().orElseThrow();
    double mean = IntStream.of(rows).mapToDouble(i -> real[i]).average().orElseThrow();
    double[] g = new double[2 * count];
    double[] conjugate = new double[2 * count];
    for (int i = 0; i < count; i++) {
      g[i] = (real[rows[i]] - mean) / size;
      conjugate[i] = g[i];
      g[count + i] = imaginary[rows[i]] / size;
      conjugate[count + i] = -g[count + i];
    }
    DoubleUnaryOperator ratio =
        ridge -> {
          double[][] factor = factor(rows, sigmaR, sigmaI, ridge);
          return Math.log(norm(factor, conjugate) / norm(factor, g));
        };
    double usual = (ratio.applyAsDouble(ROUGH) + ratio.applyAsDouble(FINE)) / 2;
    if (Math.abs(usual) > Math.log(CLEAR)) {
      return (int) Math.signum(usual);
    }
    double precise = ratio.applyAsDouble(PRECISE);
    return Math.abs(precise) > Math.log(OVERWHELMING) ? (int) Math.signum(precise) : 0;
  }

  private static int[] aroundThePeak(double[] sigmaR, double sigmaI, double[] imaginary) {
    int peak =
        IntStream.range(0, sigmaR.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(imaginary[i])))
            .orElseThrow();
    double step = Math.min(STEP * sigmaI, (sigmaR[sigmaR.length - 1] - sigmaR[0]) / ROWS);
    IntStream.Builder thinned = IntStream.builder();
    double next = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sigmaR.length; i++) {
      if (sigmaR[i] >= next) {
        thinned.add(i);
        next = sigmaR[i] + step;
      }
    }
    return thinned
        .build()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(sigmaR[i] - sigmaR[peak])))
        .limit(ROWS)
        .mapToInt(i -> i)
        .toArray();
  }

  /** The Cholesky factor of K, as a real matrix on the real parts and then the imaginary ones. */
  private static double[][] factor(int[] rows, double[] sigmaR, double sigmaI, double ridge) {
    int count = rows.length;
    double[][] lower = new double[2 * count][2 * count];
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        double distance = (sigmaR[rows[i % count]] - sigmaR[rows[j % count]]) / sigmaI;
        double sum =
            i / count == j / count
                ? 4 / (4 + distance * distance) + CONSTANT + (i == j ? ridge : 0)
                : 2 * distance / (4 + distance * distance);
        for (int k = 0; k < j; k++) {
          sum -= lower[i][k] * lower[j][k];
        }
        lower[i][j] = i == j ? Math.sqrt(sum) : sum / lower[j][j];
      }
    }
    return lower;
  }

  private static double norm(double[][] lower, double[] values) {
    double[] white = values.clone();
    double sum = 0;
    for (int i = 0; i < white.length; i++) {
      for (int k = 0; k < i; k++) {
        white[i] -= lower[i][k] * white[k];
      }
      white[i] /= lower[i][i];
      sum += white[i] * white[i];
    }
    return sum;
  }
}
