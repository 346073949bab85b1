package org.litinversion.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Divide and conquer against closed forms and the continued fraction. */
class ChainPieceTest {
  private static final int STEPS = 3001;

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, STEPS).mapToDouble(value).toArray();
  }

  @Test
  void constantCoefficientsGiveChebyshevsRule() {
    ChainPiece chain = ChainPiece.of(column(k -> 0), column(k -> 0.5));
    IntToDoubleFunction angle = k -> Math.PI * (k + 1) / (STEPS + 1);
    assertThat(chain.values)
        .containsExactly(column(k -> -Math.cos(angle.applyAsDouble(k))), within(1e-14));
    assertThat(column(k -> chain.first[k] * chain.first[k]))
        .containsExactly(
            column(k -> 2 * Math.pow(Math.sin(angle.applyAsDouble(k)), 2) / (STEPS + 1)),
            within(1e-14));
  }

  private static double[][] chain(String kind) {
    Random random = new Random(1);
    return switch (kind) {
      case "laguerre" ->
          new double[][] {column(k -> (2.0 * k + 1) / STEPS), column(k -> (k + 1.0) / STEPS)};
      case "disorder" ->
          new double[][] {column(k -> random.nextGaussian()), column(k -> random.nextGaussian())};
      case "two bands" ->
          new double[][] {column(k -> k == 0 ? 0.1 : 0), column(k -> k % 2 == 0 ? 1e-3 : 1)};
      case "glued" ->
          new double[][] {
            column(k -> Math.abs(k % 21 - 10) / 10.0), column(k -> k % 21 == 20 ? 1e-11 : 0.1)
          };
      case "graded" ->
          new double[][] {column(k -> Math.pow(0.7, k)), column(k -> Math.pow(0.7, k))};
      case "broken" ->
          new double[][] {column(k -> Math.sin(k)), column(k -> k % 100 == 99 ? 0 : 1)};
      case "zero" -> new double[][] {column(k -> 0), column(k -> 0)};
      default -> throw new IllegalArgumentException(kind);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"laguerre", "disorder", "two bands", "glued", "graded", "broken", "zero"})
  void theLinesHaveTheChainsResolvent(String kind) {
    double[] alpha = chain(kind)[0];
    double[] beta = chain(kind)[1];
    ChainPiece lines = ChainPiece.of(alpha, beta);
    assertThat(Arrays.stream(lines.first).map(c -> c * c).sum()).isCloseTo(1, within(1e-13));
    assertThat(Arrays.stream(lines.values).sum())
        .isCloseTo(Arrays.stream(alpha).sum(), within(1e-10));
    for (double y : new double[] {1, 1e-2, 1e-4}) {
      for (double x = -2; x < 2; x += 0.07) {
        double real = 0;
        double imaginary = 0;
        double sum = 0;
        for (int k = STEPS - 1; k >= 0; k--) {
          double u = alpha[k] - x - beta[k] * beta[k] * real;
          double v = y + beta[k] * beta[k] * imaginary;
          real = u / (u * u + v * v);
          imaginary = v / (u * u + v * v);
          sum += Math.pow(lines.first[k], 2) * y / (Math.pow(lines.values[k] - x, 2) + y * y);
        }
        assertThat(sum / imaginary).isCloseTo(1, within(1e-13 / y));
      }
    }
  }
}
