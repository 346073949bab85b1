package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.Line;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.kernel.internal.spectra.Levels;

/**
 * The continuum's lines in k = √((ω − threshold)/unit), where the bulk of the strength lies below k
 * = 1 and the absolute strengths add up to 1. Nothing that follows depends on the user's units.
 */
public final class Measure {
  /** The bulk is this share of the strength, unless a long tail holds the last of it. */
  private static final double BULK = 0.98;

  private static final double CORE = 0.9;
  private static final double LONGEST_TAIL = 2.5;

  /** The bulk reaches at least this share of a gap beyond a line, which keeps its end positive. */
  private static final double LEAST_STEP = 2e-3;

  /** Lines this many times further out than a table reaches may stand for any strength there. */
  private static final double FAR = 4;

  /** The levels nearest to the threshold share their errors with the continuum, and stay in G. */
  private static final int BOUND_LINES = 2;

  private final double threshold;
  private final double unit;
  private final double strength;
  private final List<Line> lines;
  private final double[] energies;
  private final double[] weights;

  private Measure(
      double threshold,
      double unit,
      double strength,
      List<Line> lines,
      double[] energies,
      double[] weights) {
    this.threshold = threshold;
    this.unit = unit;
    this.strength = strength;
    this.lines = lines;
    this.energies = energies;
    this.weights = weights;
  }

  /** The measure of a continuum that the data show up to an energy. */
  public static Measure of(Levels levels, double threshold, double seenTo) {
    List<Line> seen = levels.continuum().stream().filter(line -> line.energy() <= seenTo).toList();
    double bulk =
        Math.min(quantile(seen, threshold, BULK), LONGEST_TAIL * quantile(seen, threshold, CORE));
    double unit = bulk * bulk;
    double strength = seen.stream().mapToDouble(line -> Math.abs(line.strength())).sum();
    UnaryOperator<Line> scale = line -> scaled(line, threshold, unit, strength);
    double far = FAR * (seenTo - threshold) / unit;
    List<Line> lines =
        levels.continuum().stream().map(scale).map(line -> within(line, far)).toList();

    List<Line> poles =
        Stream.concat(
                lines.stream(),
                levels.bound().stream()
                    .skip(Math.max(0, levels.bound().size() - BOUND_LINES))
                    .map(scale))
            .toList();
    double[] energies = poles.stream().mapToDouble(Line::energy).toArray();
    double[] weights = poles.stream().mapToDouble(Line::strength).toArray();
    return new Measure(threshold, unit, strength, lines, energies, weights);
  }

  /** A line beyond some x, replaced by one there that adds as much to a table. */
  private static Line within(Line line, double far) {
    return line.energy() > far
        ? Line.of(far, line.strength() * Math.pow(far / line.energy(), 2))
        : line;
  }

  Line scaled(Line line) {
    return scaled(line, threshold, unit, strength);
  }

  private static Line scaled(Line line, double threshold, double unit, double strength) {
    return Line.of((line.energy() - threshold) / unit, line.strength() / strength);
  }

  /** The √(ω − threshold) below which a share of the strength lies, half of each line counted. */
  private static double quantile(List<Line> seen, double threshold, double share) {
    double wanted = share * seen.stream().mapToDouble(line -> Math.abs(line.strength())).sum();
    double passed = 0;
    double reached = 0;
    double root = 0;
    for (Line line : seen) {
      double middle = passed + Math.abs(line.strength()) / 2;
      double next = Math.sqrt(line.energy() - threshold);
      if (middle >= wanted && next > 0) {
        return root + (next - root) * Math.max(LEAST_STEP, (wanted - reached) / (middle - reached));
      }
      passed += Math.abs(line.strength());
      reached = middle;
      root = next;
    }
    return root;
  }

  /** The lines at x = k², ascending. */
  public List<Line> lines() {
    return lines;
  }

  /** The geometric mean of k, weighted by the size of the strengths. */
  public double typicalK() {
    List<Line> above = lines.stream().filter(line -> line.energy() > 0).toList();
    return Math.exp(
        above.stream().mapToDouble(l -> Math.abs(l.strength()) * Math.log(l.energy())).sum()
            / (2 * above.stream().mapToDouble(l -> Math.abs(l.strength())).sum()));
  }

  /** G(k²) = Σ w_i / (x_i − k²). */
  Complex resolvent(Complex k) {
    Complex z = k.multiply(k);
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < energies.length; i++) {
      double term = weights[i] * Lorentzian.at(energies[i], z.getReal(), z.getImaginary());
      real += term * (energies[i] - z.getReal());
      imaginary += term * z.getImaginary();
    }
    return new Complex(real, imaginary);
  }

  /** The energy that k = 1 lies above the threshold. */
  double unit() {
    return unit;
  }

  /** The strength that counts as 1. */
  double strength() {
    return strength;
  }

  double omega(double k) {
    return threshold + unit * k * k;
  }

  double k(double omega) {
    return Math.sqrt(Math.max(0, omega - threshold) / unit);
  }
}
