package org.litinversion.validation.internal.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.kernel.Grid;

/**
 * The strength of some independent particles, as levels and branches of continuum. Their energies
 * add, so their strengths are convolved. Exchange makes some terms negative.
 */
record Strength(List<Line> levels, List<Strength.Branch> branches) {
  /**
   * Panels in k = √x, graded for a level just beyond binding. All strength ends before the last.
   */
  private static final double[] MOMENTA = {0, 0.1, 0.3, 0.7, 1.4, 2.5, 4.5, 9};

  /** Angles graded toward both ends, where one of two particles is slow. */
  private static final Grid ANGLES =
      Grid.panels(0, 0.05, 0.25, Math.PI / 4, Math.PI / 2 - 0.25, Math.PI / 2 - 0.05, Math.PI / 2);

  /** A level that is weaker than this is what rounding leaves of a forbidden one. */
  private static final double FORBIDDEN = 1e-13;

  /** A continuum weight × shape(ω − threshold), whose shape is smooth in √(ω − threshold). */
  record Branch(double threshold, double weight, Response shape) {
    double at(double omega) {
      return omega > threshold ? weight * shape.at(omega - threshold) : 0;
    }

    Branch with(Line level) {
      return new Branch(threshold + level.energy(), weight * level.strength(), shape);
    }

    /** (f ∗ g)(x) = x ∫ f(x sin²θ) g(x cos²θ) sin 2θ dθ, which is smooth at both ends. */
    Branch with(Branch other) {
      return new Branch(
          threshold + other.threshold,
          weight * other.weight,
          tabulated(
              x ->
                  ANGLES.integrate(
                      angle -> {
                        double share = Math.pow(Math.sin(angle), 2);
                        return 2
                            * x
                            * Math.sqrt(share * (1 - share))
                            * shape.at(x * share)
                            * other.shape.at(x * (1 - share));
                      })));
    }
  }

  /** One particle, whose continuum starts at zero. */
  static Strength of(List<Line> levels, Response continuum) {
    return new Strength(levels, List.of(new Branch(0, 1, tabulated(continuum))));
  }

  private static Response tabulated(Response shape) {
    List<Response> inMomentum = List.of(k -> shape.at(k * k));
    double[][] series = new double[MOMENTA.length - 1][];
    Arrays.setAll(
        series, p -> Pieces.project(inMomentum, MOMENTA[p], MOMENTA[p + 1], Pieces.TERMS)[0]);
    Pieces table = Pieces.of(MOMENTA, series);
    return x -> table.at(Math.sqrt(x));
  }

  /** The convolution with the strength of further particles. */
  Strength with(Strength other) {
    List<Line> bound = new ArrayList<>();
    List<Branch> open = new ArrayList<>();
    for (Line level : levels) {
      other.levels.forEach(
          second ->
              bound.add(
                  Line.of(level.energy() + second.energy(), level.strength() * second.strength())));
      other.branches.forEach(branch -> open.add(branch.with(level)));
    }
    for (Branch branch : branches) {
      other.levels.forEach(level -> open.add(branch.with(level)));
      other.branches.forEach(second -> open.add(branch.with(second)));
    }
    return new Strength(merged(bound.stream()), merged(open));
  }

  /** This strength plus a multiple of another. */
  Strength plus(double factor, Strength other) {
    Line scale = Line.of(0, factor);
    return new Strength(
        merged(
            Stream.concat(
                levels.stream(),
                other.levels.stream()
                    .map(level -> Line.of(level.energy(), factor * level.strength())))),
        merged(
            Stream.concat(
                    branches.stream(), other.branches.stream().map(branch -> branch.with(scale)))
                .toList()));
  }

  private static List<Line> merged(Stream<Line> lines) {
    Map<Double, Double> sums = new TreeMap<>();
    lines.forEach(line -> sums.merge(line.energy(), line.strength(), Double::sum));
    return sums.entrySet().stream()
        .filter(sum -> Math.abs(sum.getValue()) > FORBIDDEN)
        .map(sum -> Line.of(sum.getKey(), sum.getValue()))
        .toList();
  }

  /** One branch for each threshold, or their number would double with every particle. */
  private static List<Branch> merged(List<Branch> branches) {
    Map<Double, List<Branch>> groups =
        branches.stream()
            .collect(Collectors.groupingBy(Branch::threshold, TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .map(
            group ->
                new Branch(
                    group.getKey(),
                    1,
                    tabulated(
                        x ->
                            group.getValue().stream()
                                .mapToDouble(one -> one.weight * one.shape.at(x))
                                .sum())))
        .toList();
  }

  /** With energies counted from the lowest threshold. */
  Truth truth() {
    double origin = branches.stream().mapToDouble(Branch::threshold).min().orElseThrow();
    List<Branch> moved = branches.stream().map(branch -> branch.with(Line.of(-origin, 1))).toList();
    return new Truth(
        omega -> moved.stream().mapToDouble(branch -> branch.at(omega)).sum(),
        levels.stream().map(level -> Line.of(level.energy() - origin, level.strength())).toList(),
        moved.stream().map(Branch::threshold).sorted().toList());
  }
}
