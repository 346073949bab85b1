package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Integrals;
import org.litinversion.api.Result;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.formulas.Binary;
import org.litinversion.api.internal.formulas.Expression;
import org.litinversion.api.internal.formulas.Unary;
import org.litinversion.kernel.Grid;

/** Difficult weights on R = ω exp(−ω/4), against closed forms. */
class QuadratureTest {
  private static final Result EXACT = Stubs.giving(Stubs.TRUTH).apply(Stubs.problem());
  private static final Expression W = Expression.ENERGY;
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private static Integrals of(Weight weight) {
    return Steps.integrateWithoutBounds(List.of(weight)).apply(EXACT);
  }

  private static double everywhere(DoubleUnaryOperator function) {
    return of(Weight.of("f", function).over(0, INFINITE)).get(0).value();
  }

  private static double above(double energy) {
    return (16 + 4 * energy) * Math.exp(-energy / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-2, 1e-6})
  void aWindowOfAnyWidthIsFound(double width) {
    Expression window =
        W.then(Binary.SUBTRACT, 20.3)
            .then(Unary.STEP)
            .then(
                Binary.MULTIPLY,
                Expression.constant(20.3 + width).then(Binary.SUBTRACT, W).then(Unary.STEP));
    double truth = above(20.3) - above(20.3 + width);
    assertThat(everywhere(window)).isCloseTo(truth, withinPercentage(1e-3));
    Weight marked =
        Weight.of("f", w -> w >= 20.3 && w <= 20.3 + width ? 1 : 0)
            .withBreakPoints(20.3, 20.3 + width);
    assertThat(of(marked).get(0).value()).isCloseTo(truth, withinPercentage(1e-3));
    assertThat(of(marked).remarks()).extracting(Integrals.Remark::name).contains("assumption");
    assertThat(Steps.bounds(List.of(marked)).apply(Stubs.problem()).get(0).upper())
        .isGreaterThan(truth);
  }

  @Test
  void aNarrowPeakOnASmoothWeightIsFound() {
    Expression peak =
        W.then(Binary.SUBTRACT, 9.123)
            .then(Binary.DIVIDE, 1e-4)
            .then(Binary.POWER, 2)
            .then(Unary.NEGATE)
            .then(Unary.EXP);
    assertThat(everywhere(peak.then(Binary.ADD, W)) - 128)
        .isCloseTo(Stubs.TRUTH.at(9.123) * 1e-4 * Math.sqrt(Math.PI), withinPercentage(0.1));
  }

  @Test
  void aFastWaveGivesItsFourierTransform() {
    // The real part of 1/(1/4 − 50i)².
    double truth = (1 / 16.0 - 2500) / Math.pow(1 / 16.0 + 2500, 2);
    assertThat(everywhere(W.then(Binary.MULTIPLY, 50).then(Unary.COS)))
        .isCloseTo(truth, within(1e-8));
    assertThat(everywhere(w -> Math.cos(50 * w))).isCloseTo(truth, within(1e-8));
  }

  @Test
  void aSingularOnsetIsIntegratedToItsEnd() {
    // Γ(0.1) 4^0.1, an eighth of which lies within 1e-9 of the threshold.
    assertThat(everywhere(W.then(Binary.POWER, -1.9)))
        .isCloseTo(9.513507698668732 * Math.pow(4, 0.1), withinPercentage(1e-4));
    assertThatThrownBy(() -> everywhere(W.then(Binary.POWER, -2)))
        .hasMessageContaining("diverges at the threshold");
  }

  @Test
  void aPoleInsideIsRefusedHoweverWeakAndARootIsNot() {
    Expression distance = W.then(Binary.SUBTRACT, 10.1).then(Unary.ABS);
    assertThatThrownBy(
            () ->
                everywhere(
                    distance
                        .then(Binary.POWER, -1)
                        .then(Binary.MULTIPLY, 1e-3)
                        .then(Binary.ADD, 1)))
        .hasMessageContaining("diverges at w = 10.1");
    // With u² for the distance, the integral has no singularity.
    double truth =
        Grid.gaussLegendre(0, 1, 20)
            .integrate(u -> 2 * (Stubs.TRUTH.at(10.1 + u * u) + Stubs.TRUTH.at(10.1 - u * u)));
    assertThat(of(Weight.of("f", distance.then(Binary.POWER, -0.5)).over(9.1, 11.1)).get(0).value())
        .isCloseTo(truth, withinPercentage(1e-3));
  }

  @Test
  void theTailOfTheDefaultRangeIsStated() {
    Integrals strength = of(Weight.one());
    assertThat(strength.get(0).value()).isCloseTo(16 - above(55), within(1e-10));
    assertThat(strength.tail(0).orElseThrow().value()).isCloseTo(above(55), within(1e-12));
    assertThat(strength.remarks().get(0).text()).contains("ends at 55", "do not add it");
    assertThat(of(Weight.one().over(0, 55)).tail(0)).isEmpty();
  }
}
