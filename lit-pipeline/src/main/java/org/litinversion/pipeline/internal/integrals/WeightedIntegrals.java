package org.litinversion.pipeline.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.litinversion.api.Band;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.bounds.Bounding;

/** The integrals of a result with some weights, and their scatter over the draws of its band. */
public final class WeightedIntegrals {
  /** Each takes its bounds some hundredths of a second, and a row of the covariance. */
  private static final int MOST_WEIGHTS = 2000;

  /** An integral is doubtful if more than this share of it lies outside the trusted range. */
  private static final double UNTRUSTED = 0.01;

  /**
   * A value may lie this many of its errors, and this share of the bounds' distance, outside them.
   */
  private static final double DEVIATIONS = 2;

  private static final double SLACK = 0.1;

  /** The share of the work that the values take, if there are bounds too. */
  private static final double VALUES = 0.1;

  private final Result result;
  private final List<Weight> weights;
  private final List<Band.Draw> draws;
  private final List<Warning> warnings = new ArrayList<>();

  /**
   * One weight's integral.
   *
   * @param deviations of the draws from their mean, whose squares add up to the variance
   * @param interpolation the error of a stored curve
   * @param outside the share of ∫|f R| outside the trusted range
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Value(double value, double[] deviations, double interpolation, double outside) {}

  private WeightedIntegrals(Result result, List<Weight> weights) {
    this.result = result;
    this.weights = weights;
    draws = result.band().map(Band::draws).filter(all -> all.size() > 1).orElse(List.of());
  }

  /** Refuses a list that is empty or too long, and copies any other. */
  public static List<Weight> checked(List<Weight> weights) {
    if (weights.isEmpty() || weights.size() > MOST_WEIGHTS) {
      throw new InvalidInputException(
          "give 1 to " + MOST_WEIGHTS + " weights, not " + weights.size());
    }
    return List.copyOf(weights);
  }

  public static Integrals of(
      Result result, List<Weight> given, boolean bounded, Progress progress) {
    double threshold = result.problem().threshold();
    double from =
        result.lines().stream().anyMatch(line -> line.energy() < threshold)
            ? Double.NEGATIVE_INFINITY
            : threshold;
    double to =
        result.solution().continuum() instanceof Stored stored
            ? Math.min(result.trusted().to(), last(stored.omega()))
            : result.trusted().to();
    // A stored curve has no tail, so a folding ends where it does.
    boolean cut = result.solution().continuum() instanceof Stored;
    UnaryOperator<Weight> ranged =
        weight ->
            !weight.hasRange()
                ? weight.over(from, to)
                : cut && weight.centre().isPresent() && Double.isInfinite(weight.to())
                    ? weight.over(weight.from(), to)
                    : weight;
    return new WeightedIntegrals(result, given.stream().map(ranged).toList())
        .integrals(bounded, progress);
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }

  private Integrals integrals(boolean bounded, Progress progress) {
    Parallel parallel = Parallel.common();
    Quadrature quadrature =
        new Quadrature(result, weights.stream().mapToDouble(Weight::to).max().orElseThrow());
    PanelSamples samples = new PanelSamples(result);
    List<Value> values =
        parallel.map(
            weights.size(),
            progress.part(0, bounded ? VALUES : 1),
            k -> value(weights.get(k), quadrature.edges(weights.get(k)), samples));
    Bounding bounding =
        bounded
            ? ResultBounds.of(result, Bounding.CONFIDENCE, progress.silent())
            : Bounding.none(Bounds.Kind.NONE, "none were asked for");
    List<Bounds> bounds =
        parallel.map(
            weights.size(),
            progress.part(bounded ? VALUES : 1, 1),
            k -> bounding.of(weights.get(k), progress.silent()));
    double[][] covariance = new double[values.size()][values.size()];
    List<Integral> all = new ArrayList<>();
    for (int k = 0; k < covariance.length; k++) {
      Value value = values.get(k);
      Arrays.setAll(covariance[k], j -> Vectors.dot(value.deviations, values.get(j).deviations));
      covariance[k][k] += value.interpolation * value.interpolation;
      all.add(integral(weights.get(k), value, bounds.get(k)));
      doubt(all.get(k), value);
    }
    progress.report(1);
    return Integrals.of(all, Optional.of(covariance).filter(matrix -> !draws.isEmpty()), warnings);
  }

  private Value value(Weight weight, double[] edges, PanelSamples samples) {
    double[] sums = new double[1 + draws.size()];
    double size = 0;
    double outside = 0;
    double interpolation = 0;
    for (int k = 1; k < edges.length; k++) {
      Grid panel = Grid.panels(edges[k - 1], edges[k]);
      double[][] values = samples.at(panel, edges[k - 1], edges[k]);
      for (int q = 0; q < values.length; q++) {
        double omega = panel.node(q);
        double amount = panel.weight(q) * Quadrature.inside(weight, omega, edges[0], last(edges));
        Vectors.addScaled(sums, amount, values[q]);
        size += Math.abs(amount * values[q][0]);
        outside += result.trusted().contains(omega) ? 0 : Math.abs(amount * values[q][0]);
        interpolation += amount * samples.interpolationError(omega);
      }
    }
    double[] deviations = new double[draws.size()];
    Arrays.setAll(deviations, k -> sums[k + 1] + sum(weight, draws.get(k).lines()));
    double mean = Arrays.stream(deviations).average().orElse(0);
    Arrays.setAll(deviations, k -> (deviations[k] - mean) / Math.sqrt(deviations.length - 1));
    double lines = sum(weight, result.lines());
    return new Value(
        sums[0] + lines,
        deviations,
        interpolation,
        outside == 0 ? 0 : outside / (size + Math.abs(lines)));
  }

  private static double sum(Weight weight, List<Line> lines) {
    return lines.stream()
        .filter(
            line ->
                line.strength() != 0
                    && line.energy() >= weight.from()
                    && line.energy() <= weight.to())
        .mapToDouble(line -> line.strength() * Quadrature.finite(weight, line.energy()))
        .sum();
  }

  private static OptionalDouble direct(Result result, Weight weight) {
    if (result.solution().continuum() instanceof Additive sum) {
      List<OptionalDouble> parts = sum.parts().stream().map(part -> direct(part, weight)).toList();
      return parts.stream().allMatch(OptionalDouble::isPresent)
          ? OptionalDouble.of(parts.stream().mapToDouble(OptionalDouble::getAsDouble).sum())
          : OptionalDouble.empty();
    }
    Problem problem = result.problem();
    return problem.spectrum().stream()
        .mapToDouble(
            lines ->
                sum(weight, lines.lines())
                    * (problem.total().isEmpty() || lines.total() == 0
                        ? 1
                        : Levels.scaledToTotal(problem).orElseThrow().total() / lines.total()))
        .findAny();
  }

  private Integral integral(Weight weight, Value value, Bounds bounds) {
    return new Integral(
        weight.name(),
        weight.unit(),
        weight.centre().orElse(weight.from()),
        weight.centre().orElse(weight.to()),
        value.value,
        draws.isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.hypot(Vectors.norm(value.deviations), value.interpolation)),
        direct(result, weight),
        bounds);
  }

  private void doubt(Integral integral, Value value) {
    Bounds bounds = integral.bounds();
    String which =
        "the integral of "
            + integral.name()
            + (integral.from() == integral.to() ? " at " : " up to ")
            + (Double.isFinite(integral.to()) ? Words.brief(integral.to()) : "infinity");
    warn(bounds.kind() == Bounds.Kind.NO_FIT, "no-positive-fit", bounds.reason());
    warn(
        value.outside > UNTRUSTED,
        "integral-outside-trusted",
        Math.round(100 * value.outside)
            + "% of "
            + which
            + " comes from outside the trusted range, "
            + Words.brief(result.trusted().from())
            + " to "
            + Words.brief(result.trusted().to())
            + "; quote its bounds, or end its range");
    double distance = bounds.upper() - bounds.lower();
    double allowed =
        DEVIATIONS * integral.error().orElse(0)
            + SLACK * (Double.isFinite(distance) ? distance : Math.abs(integral.value()));
    warn(
        bounds.kind() != Bounds.Kind.TRUNCATED_MODEL
            && (integral.value() < bounds.lower() - allowed
                || integral.value() > bounds.upper() + allowed),
        "outside-bounds",
        which
            + " lies outside its bounds, so the method's response does not fit the data or is"
            + " negative; trust the bounds");
  }

  /** Each kind of warning is given once, for the first integral that has it. */
  private void warn(boolean applies, String code, String message) {
    if (applies && warnings.stream().noneMatch(warning -> warning.code().equals(code))) {
      warnings.add(new Warning(code, message));
    }
  }
}
