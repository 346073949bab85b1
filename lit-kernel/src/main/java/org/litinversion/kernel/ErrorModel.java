package org.litinversion.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.litinversion.api.InputError;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.errors.Covariance;
import org.litinversion.kernel.internal.errors.Envelope;
import org.litinversion.kernel.internal.errors.Noise;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The error of each row of a transform: as stated, or else estimated from the data and taken to be
 * proportional to L, unless the data show that it is constant or that of the last printed digit. A
 * true transform is smooth on the scale of σ_I, so whatever varies faster is error.
 */
public final class ErrorModel {

  private final Rows rows;
  private final double[] envelope;
  private final double[] errors;

  private ErrorModel(Rows rows, double[] envelope, double[] errors) {
    this.rows = rows;
    this.envelope = envelope;
    this.errors = errors;
  }

  static ErrorModel of(Rows rows) {
    return new ErrorModel(rows, rows.envelope(), rows.errors());
  }

  private InputError.Kind kind(double size) {
    if (correlation() > 0) {
      return InputError.Kind.CORRELATED;
    }
    if (rows.areStated()) {
      return InputError.Kind.STATED;
    }
    return size < Noise.DIGITS ? InputError.Kind.ROUNDING : InputError.Kind.NOISE;
  }

  /**
   * Reads or estimates the errors, in time linear in the number of rows, and once for each
   * transform.
   */
  public static ErrorModel of(Transform data) {
    return of(Rows.of(data));
  }

  /**
   * The same for a problem's data, whose poles and known lines are then not taken for a ripple.
   * Data of any other kind than a table have their stated errors.
   */
  public static ErrorModel of(Problem problem) {
    return of(Rows.of(problem));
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
    return rows.meanCorrelation();
  }

  /** The kind and size of the largest error. */
  public InputError summary() {
    // The rows count as they do in a fit, so that constant errors are not judged by the tails.
    double[] weights = new double[errors.length];
    Arrays.setAll(weights, i -> envelope[i] / errors[i]);
    double size = Math.sqrt(weights.length) / Vectors.norm(weights);
    double ripple = rows.ripple().size();
    return ripple > size
        ? new InputError(InputError.Kind.RIPPLE, ripple)
        : new InputError(kind(size), size);
  }

  /** Seeded draws of the noise, with its correlations; one value for each row. */
  public Function<Random, double[]> noise() {
    Optional<Covariance> covariance = rows.covariance();
    double[] kept = rows.correlations();
    return random -> {
      double[] draw = DoubleStream.generate(random::nextGaussian).limit(errors.length).toArray();
      if (covariance.isPresent()) {
        return covariance.get().colour(draw);
      }
      for (int i = 1; i < draw.length; i++) {
        draw[i] = kept[i] * draw[i - 1] + Math.sqrt(1 - kept[i] * kept[i]) * draw[i];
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
    return rows.covariance().map(Covariance::patterns);
  }
}
