package org.litinversion.pipeline.internal.integrals;

import java.util.Optional;
import org.litinversion.api.Remedy;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/**
 * The stretch above the threshold where a weight is singular. There f R is a power x^p of the
 * distance, so its integral up to x is x f R/(p + 1).
 *
 * @param end where the stretch ends
 * @param length x/(p + 1), by which f R there is multiplied
 * @param guessed whether R is carried on from where the data determine it, in place of its own
 *     onset
 */
record Onset(double end, double length, boolean guessed) {
  /** R this many standard deviations from zero shows its power to about a tenth. */
  private static final double SIGNIFICANT = 10;

  /**
   * None if the weight is regular at the threshold. An integral that diverges there is refused.
   *
   * @param first the end of the first panel, which is far shorter than any structure of R
   * @param deviation the standard deviation of R, which is zero with no band
   */
  static Optional<Onset> of(
      Result result, EnclosedWeight weight, double first, Response deviation) {
    double threshold = result.problem().threshold();
    Response response = result.response();
    Response product = omega -> weight.finiteAt(omega) * response.at(omega);
    double x = first - threshold;
    if (weight.from() > threshold
        || threshold + Singularities.STEP * x >= weight.to()
        || Double.isFinite(weight.over(threshold, first).values().size())
        || !(Singularities.power(weight::at, threshold, x) < -Singularities.MARGIN)) {
      return Optional.empty();
    }
    double own = Singularities.power(product, threshold, x);
    if (Singularities.converges(own)
        && Singularities.converges(
            Singularities.power(omega -> weight.at(omega) * deviation.at(omega), threshold, x))) {
      return Optional.of(new Onset(first, Double.isFinite(own) ? x / (own + 1) : 0, false));
    }
    // With no exponent stated, the onset that a fit has below its own error is a mere convention.
    double reach =
        Math.min(
            Scales.of(result.problem()).onset(), (weight.to() - threshold) / Singularities.STEP);
    while (x < reach
        && Math.abs(response.at(threshold + x)) < SIGNIFICANT * deviation.at(threshold + x)) {
      x *= Math.sqrt(2);
    }
    double found = Singularities.power(product, threshold, x);
    if (result.problem().thresholdExponent().isEmpty()
        && x < reach
        && Double.isFinite(found)
        && Singularities.converges(found)) {
      return Optional.of(new Onset(threshold + x, x / (found + 1), true));
    }
    throw Singularities.diverges(
            weight,
            "the threshold, unless R rises faster; state the threshold exponent, or start the"
                + " range above it")
        .withRemedies(Remedy.Kind.THRESHOLD_EXPONENT, Remedy.Kind.RANGE);
  }
}
