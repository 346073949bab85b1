package org.litinversion.auto;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.litinversion.api.InputError;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The noise of the weighted rows. A transform can vary in few directions; the others hold only
 * noise, and give its size and correlation whatever the response is.
 */
final class Noise {
  /** The lowest noise level: above rounding in the fit, and just above the kernel's least error. */
  static final double FLOOR = 1.2e-12;

  /** With fewer spare directions than this, they say less about the noise than its scatter does. */
  private static final int SPARE = 20;

  /** Signal stands out at this many times the noise, and is gone once damped by as much again. */
  private static final double OUTSTANDING = 10;

  /** Errors relative to L below this are far more often last digits than statistics. */
  private static final double DIGITS = 1e-5;

  /** Beside a covariance, white noise of this share of its weakest pattern changes nothing. */
  private static final double BESIDE_COVARIANCE = 0.3;

  private final boolean stated;
  private final double relative;
  private final double[] gaps;
  private final double[][] patterns;
  private final double dataSize;
  private final double size;
  private final Correlation correlation;

  /** The noise as stated, or as the scatter of neighbouring rows suggests. */
  Noise(Transform data, ErrorModel model, Rows rows) {
    dataSize = Vectors.norm(rows.target()) / Math.sqrt(rows.size());
    if (dataSize == 0) {
      throw new InvalidInputException(
          "nothing is left of the transform once the known lines are subtracted");
    }
    stated = data.errors().isPresent();
    relative = model.relative(model.errors());
    gaps = rows.gaps();
    patterns =
        model.patterns().stream().flatMap(Arrays::stream).map(rows::weigh).toArray(double[][]::new);
    size =
        Arrays.stream(patterns)
            .mapToDouble(pattern -> BESIDE_COVARIANCE * Vectors.norm(pattern))
            .min()
            .orElse(1);
    correlation = Correlation.NONE;
  }

  private Noise(Noise first, double size, Correlation correlation) {
    stated = first.stated;
    relative = first.relative;
    gaps = first.gaps;
    patterns = first.patterns;
    dataSize = first.dataSize;
    this.size = size;
    this.correlation = correlation;
  }

  /** The noise as the part of the data outside the span of all transforms shows it. */
  Noise measured(Span signal, double[] data) {
    if (patterns.length > 0 || data.length - signal.size() < SPARE || precision() <= FLOOR) {
      return this;
    }
    Span occupied = precision() > DIGITS ? occupied(signal, data) : signal;
    Correlation found = Correlation.find(occupied, data, gaps, stated);
    double scatter = found.scatter(signal, data, gaps);
    return new Noise(this, stated ? Math.max(1, scatter) : scatter, found);
  }

  /** The directions in which these data, rather than any data, hold signal. */
  private Span occupied(Span signal, double[] data) {
    double[] coordinates = signal.project(data);
    double outstanding = OUTSTANDING * Correlation.NONE.scatter(signal, data, gaps);
    int last = coordinates.length - 1;
    while (last > 0 && Math.abs(coordinates[last]) < outstanding) {
      last--;
    }
    int count = last + 1;
    while (count < signal.size() && OUTSTANDING * signal.length(count) > signal.length(last)) {
      count++;
    }
    return signal.leading(count);
  }

  /** The standard deviation of the white part, once the correlation is taken out. */
  double size() {
    return size;
  }

  /** That size relative to the data, within what can be computed. */
  double precision() {
    return Math.max(FLOOR, Math.min(1, size / dataSize));
  }

  Correlation correlation() {
    return correlation;
  }

  /** Takes the correlation out of a vector of rows. */
  UnaryOperator<double[]> whitening() {
    return correlation.filter(gaps)::whiten;
  }

  /** The patterns of a given covariance, which come on top of the white part; not a copy. */
  double[][] patterns() {
    return patterns;
  }

  /** The summary for the user. */
  InputError error() {
    double share = stated ? relative : size * relative;
    if (correlation.length() > 0) {
      return new InputError(InputError.Kind.CORRELATED, share);
    }
    if (stated) {
      return new InputError(InputError.Kind.STATED, share);
    }
    return new InputError(share < DIGITS ? InputError.Kind.ROUNDING : InputError.Kind.NOISE, share);
  }
}
