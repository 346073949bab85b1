package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.InputError;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.errors.Ripple;
import org.litinversion.kernel.internal.errors.Scatter;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The error of each row of a transform: as stated, or else estimated from the data and taken to be
 * proportional to L, or constant if the data show that. A true transform is smooth on the scale of
 * σ_I, so whatever varies faster is error.
 */
public final class ErrorModel {

  /** Scatter this far below the stated errors means that neighbours share their errors. */
  private static final double SHARED = 0.6;

  /** Errors are seldom overstated threefold, so below this share no other sign is needed. */
  private static final double SURELY_SHARED = 0.35;

  private final Transform data;
  private final double[] envelope;
  private final double[] errors;
  private final double scatter;
  private final double correlation;
  private final InputError summary;
  private final Optional<Ripple> ripple;

  private ErrorModel(Transform data) {
    this.data = data;
    List<Transform> parts = data.byWidth();
    envelope = envelope(data);
    List<double[]> shapes =
        parts.stream()
            .map(p -> data.errors().isPresent() ? envelope(p) : Scatter.shape(p))
            .toList();
    List<Scatter> scatters =
        IntStream.range(0, parts.size())
            .mapToObj(k -> Scatter.of(parts.get(k), shapes.get(k)))
            .toList();
    double[] white =
        IntStream.range(0, parts.size())
            .mapToObj(
                k ->
                    Vectors.scaled(Math.max(Envelope.FLOOR, scatters.get(k).size()), shapes.get(k)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    errors = data.errors().orElse(white);
    double size = relative(errors);
    scatter = Math.max(Envelope.FLOOR, scatters.get(0).fastest());
    if (data.errors().isPresent()) {
      double share = Math.min(1, scatter / relative(parts.get(0).errors().orElseThrow()));
      double limit = scatters.get(0).hintsAtCorrelation() ? SHARED : SURELY_SHARED;
      boolean shared = !data.hasCovariance() && share < limit && scatter > Scatter.DIGITS;
      // An AR(1) process keeps (1 − ρ)/(1 + ρ) of its variance at the highest frequency.
      correlation = shared ? (1 - share * share) / (1 + share * share) : 0;
    } else {
      correlation = scatters.get(0).correlation();
    }
    ripple = Ripple.find(parts.get(0), size).filter(found -> found.size() > size);
    summary =
        ripple
            .map(found -> new InputError(InputError.Kind.RIPPLE, found.size()))
            .orElseGet(() -> new InputError(kind(size), size));
  }

  private InputError.Kind kind(double size) {
    if (correlation > 0) {
      return InputError.Kind.CORRELATED;
    }
    if (data.errors().isPresent()) {
      return InputError.Kind.STATED;
    }
    return size < Scatter.DIGITS ? InputError.Kind.ROUNDING : InputError.Kind.NOISE;
  }

  /** Reads or estimates the errors, in time linear in the number of rows. */
  public static ErrorModel of(Transform data) {
    return new ErrorModel(data);
  }

  /**
   * The local size of L, max_j |L_j| exp(−|σ_i − σ_j|/σ_I). The transform of a non-negative
   * response never falls faster than that, so this is L itself; where a signed L crosses zero it
   * stays positive.
   */
  public static double[] envelope(Transform data) {
    return Envelope.of(data);
  }

  /** The root mean square of the leading rows' deviations, relative to the local size of L. */
  public double relative(double[] deviations) {
    double[] shares = new double[deviations.length];
    Arrays.setAll(shares, i -> deviations[i] / envelope[i]);
    return Vectors.norm(shares) / Math.sqrt(shares.length);
  }

  /** The standard deviation of each row, without any ripple. */
  public double[] errors() {
    return errors.clone();
  }

  /**
   * The correlation of neighbouring rows' errors as estimated, from 0 to 1; 0 given a covariance.
   */
  public double correlation() {
    return correlation;
  }

  /** The kind and size of the largest error. */
  public InputError summary() {
    return summary;
  }

  /** The typical distance between the maxima of a finite basis's ripple, where there is one. */
  OptionalDouble ripplePeriod() {
    return ripple.stream().mapToDouble(Ripple::period).findAny();
  }

  /** Seeded draws of the noise, with its correlations; one value for each row. */
  public Function<Random, double[]> noise() {
    Optional<Covariance> covariance = covariance();
    return random -> {
      double[] draw = DoubleStream.generate(random::nextGaussian).limit(errors.length).toArray();
      if (covariance.isPresent()) {
        return covariance.get().colour(draw);
      }
      for (int i = 1; i < draw.length; i++) {
        draw[i] = correlation * draw[i - 1] + Math.sqrt(1 - correlation * correlation) * draw[i];
      }
      Arrays.setAll(draw, i -> draw[i] * errors[i]);
      return draw;
    };
  }

  /**
   * Where a covariance was given, independent patterns of error whose outer products add up to it.
   * Directions that it calls exact get the scatter of the data.
   */
  public Optional<double[][]> patterns() {
    return covariance().map(Covariance::patterns);
  }

  Optional<Covariance> covariance() {
    return data.covariance().map(matrix -> new Covariance(matrix, envelope, scatter));
  }
}
