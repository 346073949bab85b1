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
final class Measure {
  /** The bulk is this share of the strength, unless a long tail holds the last of it. */
  private static final double BULK = 0.98;

  /** It then ends at this many times the median k. */
  private static final double LONGEST_TAIL = 4;

  private final double threshold;
  private final Edge edge;
  private final double unit;
  private final double strength;
  private final List<Line> lines;
  private final double[] energies;
  private final double[] weights;

  private Measure(
      double threshold,
      Edge edge,
      double unit,
      double strength,
      List<Line> lines,
      double[] energies,
      double[] weights) {
    this.threshold = threshold;
    this.edge = edge;
    this.unit = unit;
    this.strength = strength;
    this.lines = lines;
    this.energies = energies;
    this.weights = weights;
  }

  /** The measure of a continuum that the data show up to an energy. */
  static Measure of(Levels levels, double threshold, Edge edge, double seenTo) {
    List<Line> seen =
        levels.continuum().stream()
            .filter(line -> line.energy() <= seenTo)
            .map(line -> scaled(line, threshold, edge, 1, 1))
            .toList();
    double bulk = Math.min(quantile(seen, BULK), LONGEST_TAIL * quantile(seen, 0.5));
    double unit = bulk * bulk;
    double strength = seen.stream().mapToDouble(line -> Math.abs(line.strength())).sum();
    UnaryOperator<Line> scale = line -> scaled(line, threshold, edge, unit, strength);
    // Lines that lie as far beyond a table as contours do beyond the bulk may have any strength.
    double far = Contour.LONGEST * Contour.LONGEST * (seenTo - threshold) / unit;
    List<Line> lines =
        levels.continuum().stream().map(scale).map(line -> within(line, far)).toList();

    // The shallowest level shares its errors with the continuum, and so stays in G.
    // No basis with this lowest line holds so shallow a level: it is an elastic line at the
    // threshold.
    double nearest = Contour.LOWEST * Contour.LOWEST * lines.get(0).energy();
    List<Line> poles =
        Stream.concat(
                lines.stream(),
                levels.bound().stream()
                    .skip(Math.max(0, levels.bound().size() - 1))
                    .map(scale)
                    .filter(level -> -level.energy() > nearest))
            .toList();
    double[] energies = poles.stream().mapToDouble(Line::energy).toArray();
    double[] weights = poles.stream().mapToDouble(Line::strength).toArray();
    return new Measure(threshold, edge, unit, strength, lines, energies, weights);
  }

  /** A line beyond some x, replaced by one there that adds as much to a table. */
  private static Line within(Line line, double far) {
    return line.energy() > far
        ? Line.of(far, line.strength() * Math.pow(far / line.energy(), 2))
        : line;
  }

  Line scaled(Line line) {
    return scaled(line, threshold, edge, unit, strength);
  }

  private static Line scaled(Line line, double threshold, Edge edge, double unit, double strength) {
    double x = line.energy() - threshold;
    return Line.of(edge.stretched(x) / unit, line.strength() * edge.room(x) / strength);
  }

  /** The √x below which a share of the strength lies, half of each line counted. */
  private static double quantile(List<Line> seen, double share) {
    double wanted = share * seen.stream().mapToDouble(line -> Math.abs(line.strength())).sum();
    double passed = 0;
    double reached = 0;
    double root = 0;
    for (Line line : seen) {
      double middle = passed + Math.abs(line.strength()) / 2;
      double next = Math.sqrt(line.energy());
      if (middle >= wanted && next > 0) {
        // Lines at the threshold itself may hold all that is wanted.
        return wanted > reached
            ? root + (next - root) * (wanted - reached) / (middle - reached)
            : next;
      }
      passed += Math.abs(line.strength());
      reached = middle;
      root = next;
    }
    return root;
  }

  /** The lines at x = k², ascending. */
  List<Line> lines() {
    return lines;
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

  /** The strength at an energy that counts as 1. */
  double strength(double omega) {
    return strength / edge.room(omega - threshold);
  }

  /** The response at an energy that counts as 1. */
  double response(double omega) {
    return strength / unit / Math.pow(edge.room(omega - threshold), 3);
  }

  /** Some lines above the threshold as they are with no edge, which would hide their scatter. */
  List<Line> withoutEdge(List<Line> some) {
    return some.stream()
        .filter(line -> line.energy() > 0)
        .map(
            line ->
                Line.of(
                    edge.restored(unit * line.energy()) / unit,
                    line.strength() / room(Math.sqrt(line.energy()))))
        .toList();
  }

  /** The share of the band that lies above some k. */
  double room(double k) {
    return edge.room(omega(k) - threshold);
  }

  boolean hasEdge() {
    return edge.inverse() != 0;
  }

  Line highest() {
    return lines.get(lines.size() - 1);
  }

  double omega(double k) {
    return threshold + edge.restored(unit * k * k);
  }

  /** The complex energy of z = k². */
  Complex omega(Complex z) {
    return edge.restored(z.multiply(unit)).add(threshold);
  }

  /** Infinite from the edge on. */
  double k(double omega) {
    double x = Math.max(0, omega - threshold);
    return edge.room(x) > 0 ? Math.sqrt(edge.stretched(x) / unit) : Double.POSITIVE_INFINITY;
  }
}
