package org.litinversion.kernel;

import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.curves.Prominence;

/** Judges what the paper calls unphysical oscillations. A service that Guice users can replace. */
@FunctionalInterface
public interface OscillationCriterion {
  /**
   * Judges a response from evenly spaced samples.
   *
   * @param signed whether the response may be negative
   */
  Verdict judge(double[] samples, boolean signed);

  /** Judges a response over a range, on 1,201 samples. */
  default Verdict judge(Response response, Interval range, boolean signed) {
    return judge(response.at(range.points(1201)), signed);
  }

  /**
   * A response oscillates if a fourth maximum stands out by more than 1.2% of the largest |R|, or
   * if it falls below zero by more than 10% of that. Neither depends on any unit.
   */
  static OscillationCriterion standard() {
    return (samples, signed) -> {
      Prominence found = Prominence.of(samples, signed);
      return new Verdict(found.wiggle(), found.negativity());
    };
  }

  /**
   * Two symptoms, each in units of what is still acceptable.
   *
   * @param wiggle the size of maxima that are too many to be structure
   * @param negativity the depth below zero
   */
  record Verdict(double wiggle, double negativity) {
    /** The worse symptom. */
    public double severity() {
      return Math.max(wiggle, negativity);
    }

    /** Whether either symptom is beyond its limit. */
    public boolean oscillates() {
      return severity() > 1;
    }

    /** A word for the worse symptom, or none if both are within their limits. */
    public String describe() {
      return !oscillates() ? "" : wiggle > negativity ? "oscillates" : "negative";
    }
  }
}
