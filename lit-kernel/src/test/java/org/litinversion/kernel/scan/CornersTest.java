package org.litinversion.kernel.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CornersTest {
  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, 41).mapToDouble(value).toArray();
  }

  /** The curve x = ln(1 + e⁻ᵗ), y = ln(1 + eᵗ) is symmetric, with its corner at t = 0. */
  @Test
  void theCornerOfASymmetricLCurveIsItsMiddle() {
    // With half the budget added in quadrature, these misfits become 1 + e⁻ᵗ.
    double[] misfits = each(k -> Math.sqrt(Math.pow(1 + Math.exp((17 - k) / 4.0), 2) - 1));
    assertThat(
            Corners.ofLCurve(
                PlainFit.scan(2, misfits, each(k -> 1 + Math.exp((k - 17) / 4.0))),
                PlainFit::extra))
        .hasValue(17);
  }

  /**
   * For a misfit of 100 λ budgets the curve is ln(1 + exp(5u)), with u = 0.4 ln(100 λ). Its
   * curvature 25 p (1 − p)/(1 + 25 p²)^(3/2) peaks at p = 0.128, or 100 λ = √(p/(1 − p)) =
   * 10^(−0.42).
   */
  @Test
  void theKinkOfChi2LiesAtItsGreatestCurvature() {
    assertThat(Corners.ofChi2(PlainFit.scan(1, each(k -> 100 * Math.pow(10, -k / 10.0)))))
        .isEqualTo(24);
  }
}
