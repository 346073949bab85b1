package org.litinversion.kernel.internal.errors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatedErrorsTest {
  @Test
  void aDipTakesTheMedianOfTheNineAroundIt() {
    double[] errors = {1, 2, 3, 4, 1e-3, 6, 7, 8, 9};
    assertThat(StatedErrors.withoutDips(errors)).containsExactly(1, 2, 3, 4, 4, 6, 7, 8, 9);
    assertThat(StatedErrors.dips(errors)).isEqualTo(1);
  }

  @Test
  void errorsThatHalveWithEachRowHaveNone() {
    assertThat(
            StatedErrors.dips(IntStream.range(0, 20).mapToDouble(i -> Math.pow(2, -i)).toArray()))
        .isZero();
  }
}
