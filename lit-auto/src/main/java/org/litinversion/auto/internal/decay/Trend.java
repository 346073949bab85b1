package org.litinversion.auto.internal.decay;

import java.util.List;
import java.util.Optional;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.auto.internal.model.ResponseModel;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The response that is expected before any fit, at the nodes and up to a factor.
 *
 * @param freedoms one standard deviation of the tail's power, and of an unknown exponent, in ln R
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Trend(double[] values, List<double[]> freedoms) {
  /** A power at the threshold, one peak and a tail, unless the user has a default model. */
  static Trend of(Problem problem, Optional<Response> model, LogAxis axis) {
    boolean free = problem.thresholdExponent().isEmpty() && !problem.signed();
    double[] onset =
        axis.map(
            q ->
                free
                    ? Conventions.USUAL_EXPONENT
                        * Math.log(LogAxis.onset(axis.x(q) + ResponseModel.LEVELLING))
                    : 0);
    double[] usual = axis.map(q -> Math.exp(onset[q]) / Math.pow(1 + axis.x(q) / 2, 3));
    double[] tail = axis.map(axis::t);
    return new Trend(
        model.map(own -> given(own, usual, axis)).orElse(usual),
        free ? List.of(tail, Vectors.scaled(0.5, onset)) : List.of(tail));
  }

  /** A stated law takes over near the threshold. A trace of the usual trend fills any zeros. */
  private static double[] given(Response model, double[] usual, LogAxis axis) {
    double near = Conventions.NEGLIGIBLE * Conventions.NEGLIGIBLE;
    double[] own =
        axis.map(
            q -> {
              double x = Math.max(near, axis.x(q));
              double value = model.at(axis.at(x));
              if (!(value >= 0 && Double.isFinite(value))) {
                throw new InvalidInputException(
                    "the default model must be finite and not negative, but is "
                        + value
                        + " at omega = "
                        + axis.at(x));
              }
              return value / axis.law(x);
            });
    double[] weights = axis.map(axis::weight);
    double total = Vectors.dot(weights, own);
    if (!(total > 0)) {
      throw new InvalidInputException("the default model has no strength above the threshold");
    }
    own = Vectors.scaled(1 / total, own);
    Vectors.addScaled(own, Conventions.UNSEEN / Vectors.dot(weights, usual), usual);
    return own;
  }
}
