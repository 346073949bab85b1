package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Curve;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Legendre;
import org.litinversion.kernel.internal.curves.Interpolants;
import org.litinversion.kernel.internal.linear.Vectors;

/** The values of k at which a continuum is tabulated, and integrals in energy over them. */
final class Nodes {
  /** A cubic spline with this step follows any peak that is not refined to 1e-6. */
  static final double STEP = 1.0 / 320;

  /** Far out, and away from a pole, each step is this share of the distance. */
  static final double GROWTH = 0.06;

  /** An error may lie as far from where two fits differ as two of the lowest contours are high. */
  private static final int SHIFT = (int) (2 * Contour.LOWEST / STEP);

  private final double[] k;
  private final double[] weights;

  private Nodes(double[] k, double[] weights) {
    this.k = k;
    this.weights = weights;
  }

  /** Refined around some poles in k. */
  static Nodes of(Measure measure, List<Complex> sharp) {
    // Below an edge at b, the nodes end within 1e-8 b of it.
    double end =
        Math.max(
            Tail.end(measure.highest()),
            measure.hasEdge() ? Math.pow(Math.ulp(1.0), -0.25) : 2 * Contour.LONGEST);
    DoubleStream.Builder all = DoubleStream.builder().add(0);
    for (double at = 0; at < end; all.add(at)) {
      double step = STEP + GROWTH * Math.max(0, at - 1) * Math.min(1, GROWTH * at);
      for (Complex pole : sharp) {
        step = Math.min(step, GROWTH * pole.subtract(at).abs());
      }
      at += Math.max(step, Math.sqrt(Math.ulp(1.0)) * STEP);
    }
    double[] k = all.build().toArray();
    double[] weights = new double[k.length];
    Arrays.setAll(weights, i -> k[i] * (k[Math.min(i + 1, k.length - 1)] - k[Math.max(i - 1, 0)]));
    return new Nodes(k, weights);
  }

  int size() {
    return k.length;
  }

  double[] all() {
    return k.clone();
  }

  double k(int i) {
    return k[i];
  }

  /** The node's share of dx = 2k dk. */
  double weight(int i) {
    return weights[i];
  }

  double[] map(IntToDoubleFunction value) {
    double[] values = new double[k.length];
    Arrays.setAll(values, value);
    return values;
  }

  /** The L2 norm in energy. */
  double norm(double[] values) {
    return Vectors.norm(map(i -> Math.sqrt(weights[i]) * values[i]));
  }

  /** The same up to some k. */
  double norm(double[] values, double upTo) {
    return norm(map(i -> k[i] <= upTo ? values[i] : 0));
  }

  Response spline(double[] values) {
    return Interpolants.spline(k, values);
  }

  Response straight(double[] values) {
    return Curve.of(k, values);
  }

  /** ∫ R dx and ∫ x R dx of a function of k, by two Gauss points in each step. */
  double[] moments(Response function) {
    Legendre rule = Legendre.of(2);
    double[] sums = new double[2];
    for (int q = 0; q < 2 * (k.length - 1); q++) {
      double at = rule.node(q % 2, k[q / 2], k[q / 2 + 1]);
      double amount = 2 * at * rule.weight(q % 2, k[q / 2], k[q / 2 + 1]) * function.at(at);
      sums[0] += amount;
      sums[1] += amount * at * at;
    }
    return sums;
  }

  /**
   * The nodes' shares in those two moments of a curve that is straight, and a power below a node.
   */
  double[][] momentWeights(int onset, double power) {
    Legendre rule = Legendre.of(2);
    double[][] shares = new double[2][k.length];
    shares[0][onset] = 2 * Math.pow(k[onset], 2) / (power + 2);
    shares[1][onset] = 2 * Math.pow(k[onset], 4) / (power + 4);
    for (int q = 2 * onset; q < 2 * (k.length - 1); q++) {
      int i = q / 2;
      double at = rule.node(q % 2, k[i], k[i + 1]);
      double amount = 2 * at * rule.weight(q % 2, k[i], k[i + 1]);
      double upper = (at - k[i]) / (k[i + 1] - k[i]);
      for (double[] share : shares) {
        share[i] += amount * (1 - upper);
        share[i + 1] += amount * upper;
        amount *= at * at;
      }
    }
    return shares;
  }

  /** The norm of some values up to some k, as a share of that of others; 1 if those vanish. */
  double share(double[] values, double[] whole, double upTo) {
    double size = norm(whole, upTo);
    return size > 0 ? norm(values, upTo) / size : 1;
  }

  /**
   * Three modes with the variance of one. A difference vanishes where it changes sign, but the
   * error that it stands for does not.
   */
  List<double[]> shifted(double[] difference) {
    int last = k.length - 1;
    return IntStream.of(-SHIFT, 0, SHIFT)
        .mapToObj(by -> map(i -> difference[Math.max(0, Math.min(last, i + by))] / Math.sqrt(3)))
        .toList();
  }

  /**
   * A wave of any phase, whose standard deviation is a share of a curve. It changes sign within a
   * few shifts, so that it leaves the curve's moments nearly alone.
   */
  List<double[]> waves(double share, double[] curve) {
    double number = 1 / (2 * SHIFT * STEP);
    return List.of(
        map(i -> share * curve[i] * Math.cos(number * k[i])),
        map(i -> share * curve[i] * Math.sin(number * k[i])));
  }
}
