package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Digits;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The random error of the rows of one width. Its size, its shape and its correlation are those of
 * greatest restricted likelihood on the {@link Panel}s.
 */
public final class Noise {
  /** Errors relative to L below this are far more often last digits than statistics. */
  public static final double DIGITS = 1e-5;

  /** A scatter or a misfit of this many times the errors contradicts them. */
  public static final double UNDERSTATED = 3;

  private final double[] errors;
  private final double length;
  private final double[] scatter;
  private final boolean stated;

  private final double[] even;

  /** Whether nothing is stated, and the rows are too sparse to give more than an upper bound. */
  private final boolean bound;

  private Noise(double[] errors, double length, double[] scatter, boolean stated) {
    this(errors, errors, length, scatter, stated, false);
  }

  private Noise(
      double[] errors,
      double[] even,
      double length,
      double[] scatter,
      boolean stated,
      boolean bound) {
    this.bound = bound;
    this.even = even;
    this.errors = errors;
    this.length = length;
    this.scatter = scatter;
    this.stated = stated;
  }

  /** The noise of data of one width, with the errors that they state, if any. */
  public static Noise of(Transform data) {
    Transform kept = Masking.kept(data);
    Noise noise = measured(kept);
    if (kept.size() == data.size()) {
      return noise;
    }
    double[] stated = data.errors().orElseThrow();
    double[] errors = Masking.spread(data, noise.errors);
    double[] even = Masking.spread(data, noise.even);
    for (int i : IntStream.range(0, data.size()).filter(Masking.of(data)).toArray()) {
      errors[i] = stated[i];
      even[i] = stated[i];
    }
    return new Noise(
        errors, even, noise.length, Masking.spread(data, noise.scatter), noise.stated, noise.bound);
  }

  private static Noise measured(Transform data) {
    double[] envelope = Envelope.of(data);
    double[] flat = new double[envelope.length];
    Arrays.fill(flat, Vectors.largest(envelope));
    Panels panels = panels(data, envelope, flat);
    boolean measurable = panels.measurable();
    // Errors follow L, or are constant, or are those of the last printed digit.
    double[] digits = floored(Digits.rounding(data.values()), envelope);
    double[] shape = measurable ? panels.likeliest(List.of(envelope, flat, digits)) : envelope;
    double[] scatter =
        data.isExact() && !measurable
            ? digits
            : floored(Vectors.scaled(panels.scatter(shape, 0), shape), envelope);
    if (data.errors().isPresent()) {
      double[] given =
          floored(
              data.hasCovariance()
                  ? data.errors().get()
                  : StatedErrors.withoutDips(data.errors().get()),
              envelope);
      if (data.hasCovariance()) {
        return new Noise(given, 0, scatter, true);
      }
      if (!measurable) {
        return new Noise(given, 0, given, true);
      }
      if (panels.scatter(given, 0) < UNDERSTATED) {
        double length = panels.correlationLength(given, true);
        Panel.Misfit misfit = panels.misfit(given, length);
        boolean raised = Chance.exceedsOne(misfit.scatter(), misfit.spare());
        double[] seen = panels.likeliest(List.of(given, shape));
        return new Noise(
            Vectors.scaled(raised ? misfit.scatter() : 1, given),
            length,
            floored(Vectors.scaled(panels.scatter(seen, 0), seen), envelope),
            true);
      }
    }
    // Noisy rows divided by themselves are constant, which would pass for a long correlation.
    double[] calm = Arrays.equals(shape, envelope) ? Envelope.averaged(data, envelope) : shape;
    double length = measurable ? panels.correlationLength(calm, false) : 0;
    double[] errors =
        length == 0
            ? scatter
            : floored(Vectors.scaled(panels.scatter(shape, length), shape), envelope);
    double[] even = errors;
    if (Arrays.equals(shape, digits)) {
      double[] steady = measurable ? panels.likeliest(List.of(envelope, flat)) : envelope;
      even = floored(Vectors.scaled(panels.scatter(steady, length), steady), envelope);
    }
    return new Noise(errors, even, length, scatter, false, !measurable);
  }

  /** Relative to L, constant noise grows in the tails, where it can pass for signal. */
  private static Panels panels(Transform data, double[] envelope, double[] flat) {
    Panels relative = Panels.of(data, envelope);
    if (relative.measurable()) {
      return relative;
    }
    Panels constant = Panels.of(data, flat);
    return constant.measurable() ? constant : relative;
  }

  private static double[] floored(double[] errors, double[] envelope) {
    Arrays.setAll(errors, i -> Math.max(errors[i], Envelope.FLOOR * envelope[i]));
    return errors;
  }

  /** The standard deviation of each row; not a copy. */
  public double[] errors() {
    return errors;
  }

  /** The same without the tenfold jumps of a last printed digit; not a copy. */
  public double[] evenErrors() {
    return even;
  }

  /**
   * The distance in σ_I over which errors are shared, as exp(−distance/length); 0 if they are not.
   */
  public double length() {
    return length;
  }

  /** Independent errors that scatter as the rows do, or the stated ones if that cannot be seen. */
  public double[] scatter() {
    return scatter;
  }

  boolean isOnlyABound() {
    return bound;
  }

  /** Whether the errors are the stated ones, raised a little at most. */
  public boolean isStated() {
    return stated;
  }
}
