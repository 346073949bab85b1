package org.litinversion.pipeline.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Progress;

/** Programs in the plane, whose solutions can be drawn. */
class ConeProgramTest {
  /** With one column along each axis, at the energies 0 and 1. */
  private static ConeProgram fitted(double... data) {
    ConeProgram fit = ConeProgram.leastSquares(data);
    fit.add(ConeProgram.Column.of(0, new double[] {1, 0}));
    fit.add(ConeProgram.Column.of(1, new double[] {0, 2}));
    fit.solve(Progress.none());
    return fit;
  }

  @Test
  void theResidualIsTheDistanceFromTheCone() {
    assertThat(fitted(3, 4).residual()).isCloseTo(0, within(1e-9));
    assertThat(fitted(3, -4).residual()).isCloseTo(4, within(1e-9));
    assertThat(fitted(3, -4).dual()).containsExactly(new double[] {0, -4}, within(1e-9));
  }

  /** The least 3x + 4y on a disc of radius 1 about (5, y₀), with y ≥ 0. */
  @ParameterizedTest
  @CsvSource({"7, 38", "0.6, 12.6"})
  void theDualSolutionProvesTheLeastCost(double height, double least) {
    ConeProgram program = fitted(5, height).minimising(omega -> omega == 0 ? 3 : 8, 1);
    program.solve(Progress.none());
    double[] dual = program.dual();
    assertThat(dual[0]).isLessThan(3 + 1e-8);
    assertThat(dual[1]).isLessThan(4 + 1e-8);
    assertThat(5 * dual[0] + height * dual[1] - Math.hypot(dual[0], dual[1]))
        .isCloseTo(least, within(1e-7));
  }
}
