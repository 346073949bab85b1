package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Response;

class BulkStrengthTest {
  private static final Measure MEASURE =
      KnownContinua.measure(KnownContinua.gammaChain(60).lines());

  @ParameterizedTest
  @CsvSource({"1, true", "0.86, true", "0.84, false", "1.2, false"})
  void aMultipleOfTheTruthMissesByItsFactor(double factor, boolean accepted) {
    Response response = k -> factor * MEASURE.unit() * KnownContinua.gamma(MEASURE.omega(k));
    BulkStrength strength = BulkStrength.of(MEASURE);
    assertThat(strength.missedBy(Nodes.of(MEASURE, List.of()), response))
        .isCloseTo(Math.abs(factor - 1), within(1e-12));
    assertThat(strength.isIn(KnownContinua.candidate(response::at))).isEqualTo(accepted);
  }
}
