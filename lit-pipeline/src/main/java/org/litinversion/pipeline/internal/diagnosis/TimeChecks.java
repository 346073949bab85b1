package org.litinversion.pipeline.internal.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Remedy;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Stated;
import org.litinversion.kernel.internal.errors.SampleCovariance;
import org.litinversion.kernel.internal.linear.Vectors;

/** Refuses a correlator that plainly contradicts its kernel. Smaller faults show as a misfit. */
public final class TimeChecks {
  /** Neither noise nor errors from a few samples give so many deviations. */
  private static final double PLAIN = 6;

  /** Every value may be off by this share, as if β or τ had been rounded. */
  private static final double ROUNDED = 1e-3;

  /** The same where errors were estimated, which misses those that neighbours share. */
  private static final double SHARED = 1e-2;

  /** The values of β that are tried give it to three digits. */
  private static final int TRIALS = 2001;

  private final double[] tau;
  private final double[] values;
  private final double[] errors;

  private TimeChecks(double[] tau, double[] values, double[] errors) {
    this.tau = tau;
    this.values = values;
    this.errors = errors;
  }

  /** For a fit of lines, which are positive and may lie at any energy that the kernel takes. */
  public static void requireForLines(ImaginaryTime data) {
    TimeChecks checks = of(data);
    data.beta().ifPresent(checks::requireSymmetry);
    checks.requirePositive();
    if (data.beta().isPresent()) {
      checks.requireFall(data.beta());
    }
  }

  private static TimeChecks of(ImaginaryTime data) {
    double[] values = data.values();
    double[] errors = Stated.errors(data);
    double share = data.hasStatedErrors() ? ROUNDED : SHARED;
    double widening = SampleCovariance.widening(data);
    Arrays.setAll(errors, i -> Math.hypot(widening * errors[i], share * values[i]));
    return new TimeChecks(data.positions(), values, errors);
  }

  public static void require(Problem problem, ImaginaryTime data) {
    TimeChecks checks = of(data);
    data.beta().ifPresent(checks::requireSymmetry);
    if (problem.signed()) {
      return;
    }
    checks.requirePositive();
    if (problem.threshold() >= 0
        && problem.poles().stream().allMatch(energy -> energy >= 0)
        && problem.knownLines().stream()
            .allMatch(line -> line.energy() >= 0 && line.strength() >= 0)) {
      checks.requireFall(data.beta());
    }
  }

  private void requirePositive() {
    for (int i = 0; i < tau.length; i++) {
      if (values[i] < -PLAIN * errors[i]) {
        throw new InvalidInputException(
                "the correlator is negative at tau = "
                    + tau[i]
                    + "; change its sign if that is a convention, or declare the response signed")
            .withRemedies(Remedy.Kind.SIGNED);
      }
    }
  }

  private void requireSymmetry(double beta) {
    if (asymmetry(beta).orElse(0) > PLAIN) {
      throw new InvalidInputException(
              "a thermal correlator is symmetric about beta/2, but these data are not so about "
                  + Words.brief(beta / 2)
                  + period())
          .withRemedies(Remedy.Kind.BETA, Remedy.Kind.KERNEL);
    }
  }

  /** Strength at energies from 0 on makes it fall, under the thermal kernel up to β/2. */
  private void requireFall(OptionalDouble beta) {
    double end = beta.orElse(Double.POSITIVE_INFINITY) / 2;
    int lowest = 0;
    for (int i = 1; i < tau.length && tau[i] <= end; i++) {
      if (values[i] - values[lowest] > PLAIN * Math.hypot(errors[i], errors[lowest])) {
        String rise = "the correlator rises between tau = " + tau[lowest] + " and " + tau[i];
        throw beta.isPresent()
            ? new InvalidInputException(
                    rise
                        + ", but a thermal one falls up to beta/2 = "
                        + Words.brief(end)
                        + period())
                .withRemedies(Remedy.Kind.BETA)
            : new InvalidInputException(
                    rise
                        + ", which needs the thermal kernel, strength at a negative energy, or a"
                        + " signed response"
                        + period())
                .withRemedies(Remedy.Kind.KERNEL, Remedy.Kind.POLE, Remedy.Kind.SIGNED);
      }
      lowest = values[i] + errors[i] < values[lowest] + errors[lowest] ? i : lowest;
    }
  }

  /** The end of a message, with the β about which the data are symmetric, if there is one. */
  private String period() {
    double last = tau[tau.length - 1];
    // A few rows must lie beyond the middle.
    double most = 2 * tau[Math.max(0, tau.length - 4)];
    return Arrays.stream(new Interval(last, Math.max(last, most)).points(TRIALS))
        .boxed()
        .min(Comparator.comparingDouble(beta -> asymmetry(beta).orElse(Double.POSITIVE_INFINITY)))
        .filter(beta -> asymmetry(beta).orElse(PLAIN) < 2)
        .map(
            beta ->
                String.format(Locale.ROOT, "; they are symmetric for a beta of about %.3g", beta))
        .orElse("");
  }

  /**
   * The root mean square of E(τ) − E(β − τ) in deviations, if any row has its mirror among the
   * rows.
   */
  private OptionalDouble asymmetry(double beta) {
    return IntStream.range(0, tau.length)
        .filter(i -> tau[i] > beta / 2 && beta - tau[i] >= tau[0] && tau.length > 2)
        .mapToDouble(i -> Math.pow(pull(i, beta - tau[i]), 2))
        .average()
        .stream()
        .map(Math::sqrt)
        .findAny();
  }

  /** Of a row against the straight line between the rows around a τ, which is off by its bend. */
  private double pull(int row, double time) {
    int place = Arrays.binarySearch(tau, time);
    int low = Math.min(tau.length - 2, place >= 0 ? place : -place - 2);
    double share = (time - tau[low]) / (tau[low + 1] - tau[low]);
    double between = values[low] + share * (values[low + 1] - values[low]);
    int first = Math.max(0, low - 1);
    double bend =
        (slope(first + 1) - slope(first))
            / (tau[first + 2] - tau[first])
            * (time - tau[low])
            * (time - tau[low + 1]);
    return (values[row] - between)
        / Vectors.norm(new double[] {errors[row], Math.max(errors[low], errors[low + 1]), bend});
  }

  private double slope(int from) {
    return (values[from + 1] - values[from]) / (tau[from + 1] - tau[from]);
  }
}
