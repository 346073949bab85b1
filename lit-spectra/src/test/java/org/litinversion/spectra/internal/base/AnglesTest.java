package org.litinversion.spectra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class AnglesTest {
  private static Angles of(double[] k, double... strengths) {
    return Angles.of(
        IntStream.range(0, k.length).mapToObj(i -> Line.of(k[i] * k[i], strengths[i])).toList());
  }

  @Test
  void theMomentsAreCosinesOfTwiceTheAngle() {
    Angles lines = of(new double[] {1, 4}, 3, -3);
    assertThat(lines.typical()).isCloseTo(2, within(1e-15));
    assertThat(lines.total()).isEqualTo(6);
    assertThat(lines.moments(8)[7])
        .isCloseTo(
            (Math.cos(14 * Math.atan(1 / 4.6)) + Math.cos(14 * Math.atan(4 / 4.6))) / 2,
            within(1e-14));
  }

  @Test
  void aFaintLineDoesNotShortenAGap() {
    Angles lines = of(new double[] {1, 1.01, 1.2, 1.5}, 1, 1e-3, 1, 1);
    assertThat(lines.gap(0)).isEqualTo(lines.place(2) - lines.place(0));
    assertThat(lines.gap(1)).isEqualTo(lines.place(1) - lines.place(0));
  }

  @Test
  void theStretchIsTheDerivativeOfTheEnergy() {
    Angles lines = of(new double[] {3}, 1);
    assertThat(lines.stretch(0.4))
        .isCloseTo(
            (Math.pow(lines.k(0.400001), 2) - Math.pow(lines.k(0.399999), 2)) / 2e-6, within(1e-6));
  }
}
