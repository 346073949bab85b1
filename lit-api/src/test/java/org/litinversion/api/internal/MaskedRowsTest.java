package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskedRowsTest {
  /** The peak is 10. A row must exceed both that and thirty times the peak's error. */
  @ParameterizedTest
  @CsvSource({"0.1, 9, false", "0.1, 11, true", "1, 29, false", "1, 31, true"})
  void anErrorMasksItsRowOnlyBeyondTheSignal(double atPeak, double error, boolean masked) {
    assertThat(MaskedRows.of(new double[] {1, 10, 20}, new double[] {0.1, atPeak, error}).test(2))
        .isEqualTo(masked);
  }
}
