package org.litinversion.spectra.internal.base;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Line;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Lines of one sign on the axis t = (2/π) arctan(k/k₀), which holds the whole continuum between 0
 * and 1. Their moments Σ w_i cos πjt_i are those of the continuum until j resolves the gaps.
 */
public final class Angles {
  /** k₀ over the lines' geometric mean k. The bulk then lies where t is nearly even in k. */
  private static final double SCALE = 2.3;

  private final double typical;
  private final double total;
  private final double[] t;
  private final double[] shares;
  private final double[] gaps;

  private Angles(double typical, double total, double[] t, double[] shares, double[] gaps) {
    this.typical = typical;
    this.total = total;
    this.t = t;
    this.shares = shares;
    this.gaps = gaps;
  }

  /** Of one or more ascending lines at x = k² > 0. The signs of their strengths are dropped. */
  public static Angles of(List<Line> lines) {
    double[] sizes = lines.stream().mapToDouble(line -> Math.abs(line.strength())).toArray();
    double total = Arrays.stream(sizes).sum();
    double[] shares = Vectors.scaled(1 / total, sizes);
    double[] logs = lines.stream().mapToDouble(line -> Math.log(line.energy())).toArray();
    double typical = Math.exp(Vectors.dot(shares, logs) / 2);
    double[] t = lines.stream().mapToDouble(l -> t(Math.sqrt(l.energy()), typical)).toArray();
    double[] gaps = IntStream.range(0, t.length).mapToDouble(i -> gap(i, t, shares)).toArray();
    return new Angles(typical, total, t, shares, gaps);
  }

  /**
   * The distance within which other lines hold as much as this one. It is the spacing of a comb,
   * and faint lines between the strong ones do not shorten it.
   */
  private static double gap(int line, double[] t, double[] shares) {
    // No texture tells a wider gap from its own longest waves.
    double widest = Texture.ALL.get(0).length();
    int below = line - 1;
    int above = line + 1;
    double distance = 0;
    for (double held = 0; held < shares[line] && distance < widest; ) {
      double down = below >= 0 ? t[line] - t[below] : widest;
      double up = above < t.length ? t[above] - t[line] : widest;
      distance = Math.min(down, up);
      if (distance < widest) {
        held += down < up ? shares[below--] : shares[above++];
      }
    }
    return Math.min(distance, widest);
  }

  private static double t(double k, double typical) {
    return Math.atan(k / (SCALE * typical)) * 2 / Math.PI;
  }

  double t(double k) {
    return t(k, typical);
  }

  double k(double at) {
    return SCALE * typical * Math.tan(Math.PI / 2 * at);
  }

  /** dx/dt. */
  double stretch(double at) {
    return 2 * Math.PI * Math.pow(k(at), 2) / Math.sin(Math.PI * at);
  }

  /** The geometric mean of k. */
  double typical() {
    return typical;
  }

  double total() {
    return total;
  }

  int size() {
    return t.length;
  }

  double place(int line) {
    return t[line];
  }

  /** A line's share of the total. */
  double share(int line) {
    return shares[line];
  }

  double gap(int line) {
    return gaps[line];
  }

  /** The mean gap, weighted as the lines' errors are: by their squared strengths. */
  public double gap() {
    return IntStream.range(0, t.length).mapToDouble(i -> shares[i] * shares[i] * gaps[i]).sum()
        / Vectors.dot(shares, shares);
  }

  /** The first moments, for a total of 1. */
  public double[] moments(int count) {
    double[] moments = new double[count];
    for (int i = 0; i < t.length; i++) {
      Vectors.addScaled(moments, shares[i], cosines(t[i], count));
    }
    return moments;
  }

  /** Those of other lines, on this axis and in units of this total. */
  public double[] momentsOf(List<Line> others, int count) {
    double[] moments = new double[count];
    for (Line line : others) {
      Vectors.addScaled(
          moments, Math.abs(line.strength()) / total, cosines(t(Math.sqrt(line.energy())), count));
    }
    return moments;
  }

  /** cos πjt from j = 0 on, by the recurrence of Chebyshev's polynomials. */
  static double[] cosines(double at, int count) {
    double first = Math.cos(Math.PI * at);
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = j == 0 ? 1 : j == 1 ? first : 2 * first * values[j - 1] - values[j - 2];
    }
    return values;
  }
}
