package org.litinversion.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Band;
import org.litinversion.api.Integral;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Steps;

/** The default on a table whose known line is stated 2% off, with an error of that size. */
class UncertainLineTest {
  private static final GammaResponse TRUTH = new GammaResponse(0);
  private static final double ENERGY = -2;
  private static final double STRENGTH = 0.5;

  @ParameterizedTest
  @CsvSource({"1.02, 1e-3", "0.98, 1e-3", "1.02, 1e-2", "1.02, 1e-4"})
  void theBandAndTheBoundsHoldTheTruth(double factor, double noise) {
    Transform continuum = TRUTH.transform(Kernel.LORENTZ, 5);
    double[] values = continuum.values();
    Vectors.addScaled(values, STRENGTH, continuum.ofLine(ENERGY));
    Problem problem = Problem.of(GammaResponse.noisy(continuum.withValues(values), noise, 1), 0);
    Result result =
        Steps.subtractLine(ENERGY, factor * STRENGTH, 0.02 * STRENGTH)
            .then(Lit.create().inversion("auto"))
            .apply(problem);
    Band band = result.band().orElseThrow();
    for (double omega : new Interval(1, 8).points(8)) {
      assertThat(TRUTH.at(omega)).isBetween(band.lower().at(omega), band.upper().at(omega));
    }
    assertThat(result.warnings()).isEmpty();
    Integral low = Steps.integrate(List.of(Weight.one().over(0, 6))).apply(result).get(0);
    assertThat(TRUTH.below(6)).isBetween(low.bounds().lower(), low.bounds().upper());
    assertThat(Math.abs(low.value() - TRUTH.below(6))).isLessThan(2 * low.error().orElseThrow());
  }
}
