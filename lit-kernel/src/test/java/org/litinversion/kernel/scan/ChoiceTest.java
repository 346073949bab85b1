package org.litinversion.kernel.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ChoiceTest {
  @Test
  void oddsBecomeSharesEvenIfTheirExponentialsUnderflow() {
    List<PlainFit> fits =
        DoubleStream.of(1, 5, 2).mapToObj(odds -> new PlainFit(1, 1, odds)).toList();
    Choice<PlainFit> choice = Choice.weighted(fits, fit -> Math.log(fit.extra()) - 1000, "");
    assertThat(choice.weights()).containsExactly(new double[] {0.125, 0.625, 0.25}, within(1e-13));
    assertThat(choice.index()).isEqualTo(1);
  }
}
