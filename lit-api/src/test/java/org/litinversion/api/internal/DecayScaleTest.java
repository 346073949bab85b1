package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecayScaleTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "1e-6, 0", "1e6, 0", "1, 30"})
  void itIsTheMeanEnergyInAnyUnitAndBesideAnyLine(double unit, double strength) {
    double[] tau = IntStream.range(0, 41).mapToDouble(i -> 0.05 * i / unit).toArray();
    Function<DoubleUnaryOperator, double[]> rows = f -> Arrays.stream(tau).map(f).toArray();
    // x exp(−x/2) above 1, and a line at 0.
    double[] values =
        rows.apply(t -> strength + Math.exp(-unit * t) / Math.pow(1 + 2 * unit * t, 2));
    List<double[]> lines = strength > 0 ? List.of(rows.apply(t -> 1)) : List.of();
    assertThat(DecayScale.of(tau, values, rows.apply(t -> 1e-4), unit, lines, rows, false))
        .isCloseTo(4 * unit, withinPercentage(6));
  }
}
