package org.litinversion.kernel.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
  /** The scores misfit/(100 − freedom) are 1/90, 1/160, 1/150 and none. */
  @Test
  void crossValidationWeighsTheMisfitAgainstTheSpareRows() {
    FitScan<PlainFit> scan =
        PlainFit.scan(0.001, new double[] {1, 0.5, 0.4, 0.001}, 10, 20, 40, 99.5);
    assertThat(Prediction.bestValidated(scan, PlainFit::extra)).hasValue(1);
  }

  /** A datum b = c + noise, with a prior variance σ²/λ² for c, is normal with σ² (1 + 1/λ²). */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 5})
  void theEvidenceIsTheLogarithmOfTheMarginalDensity(double lambda) {
    double datum = 0.3;
    double sigma = 0.1;
    double best = datum / (1 + lambda * lambda);
    double widening = 1 + 1 / (lambda * lambda);
    FitScan<PlainFit> scan = PlainFit.scan(sigma * Math.sqrt(100), new double[] {datum - best});
    assertThat(
            Prediction.logEvidence(
                    scan, fit -> Math.pow(lambda * best, 2), fit -> Math.log(widening))
                .applyAsDouble(scan.fits().get(0)))
        .isCloseTo(
            -Math.pow(datum / sigma, 2) / (2 * widening) - Math.log(widening) / 2, within(1e-14));
  }
}
