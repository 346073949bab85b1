package org.litinversion.pipeline.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Bounds;
import org.litinversion.api.Interval;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Unary;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Whitening;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** One row with the kernel K = 1/(1 + ω²) and p = K, so that t is the largest of c − f/K. */
class CertificateTest {
  private static final Expression W = Expression.ENERGY;
  private static final double[] ONE = {1};
  private static final Weighing ROW =
      new Weighing(w -> new double[] {1 / (1 + w * w)}, ONE, ONE, Whitening.of(ONE, new double[1]));

  private static Certificate of(
      DoubleUnaryOperator function, int sign, double to, Double... poles) {
    EnclosedWeight weight = EnclosedWeight.of(Weight.of("f", function).over(-10, to));
    Support support = Support.of(0, new Interval(0, 10), 1, List.of(poles));
    return new Certificate(ROW, support.marking(weight.landmarks()), ONE, weight, sign);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-7, 1e-13})
  void aPeakOfAnyWidthIsPaidFor(double width) {
    Expression peak =
        W.then(Binary.SUBTRACT, 3.01)
            .then(Binary.DIVIDE, width)
            .then(Binary.POWER, 2)
            .then(Unary.NEGATE)
            .then(Unary.EXP);
    Certificate.Verdict verdict = of(peak, -1, 10).check(new double[] {2}, 1e-9);
    double most = 2 + 1 + 3.01 * 3.01;
    assertThat(verdict.excess()).isBetween(most, 1.06 * most);
    assertThat(verdict.violations()).anyMatch(omega -> Math.abs(omega - 3.01) < width);
  }

  @Test
  void anInequalityThatHoldsCostsOnlyTheTolerance() {
    // exp(−ω²) ≤ K, and the two touch at zero.
    Expression bell = W.then(Binary.POWER, 2).then(Unary.NEGATE).then(Unary.EXP);
    Certificate.Verdict verdict = of(bell, -1, 10).check(new double[] {-1}, 1e-8);
    assertThat(verdict.excess()).isBetween(0.0, 1.1e-8);
    assertThat(verdict.violations()).isEmpty();
  }

  @Test
  void aPoleBelowTheThresholdCounts() {
    // There f/K = −2 times 5.
    assertThat(of(W, 1, 10, -2.0).check(new double[] {0}, 1e-9).excess())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void aWeightOutlastsTheKernelEvenIfItOscillates() {
    double infinite = Double.POSITIVE_INFINITY;
    Expression wave = W.then(Unary.COS);
    assertThat(of(wave.then(Binary.DIVIDE, W.then(Binary.ADD, 1)), 1, infinite).outlasts())
        .isTrue();
    assertThat(
            of(
                    wave.then(Binary.MULTIPLY, W.then(Binary.ADD, 1).then(Binary.POWER, -2)),
                    1,
                    infinite)
                .outlasts())
        .isFalse();
  }

  @Test
  void boundsThatCrossAreNone() {
    assertThat(Ordered.of(1.247, 1, Bounds.Kind.TRUNCATED_MODEL, "").kind())
        .isEqualTo(Bounds.Kind.NO_FIT);
    assertThat(Ordered.of(1, 1.247, Bounds.Kind.TRUNCATED_MODEL, "").contains(1.1)).isTrue();
  }
}
