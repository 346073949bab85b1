package org.litinversion.kernel.internal.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;

class LevelsTest {
  private static final Problem PROBLEM =
      Problem.of(
          Transform.of(new Interval(0, 10).points(11), 5, new Interval(0, 10).points(11)), 0);

  @Test
  void eachLineGoesToAPoleALevelOrTheContinuum() {
    Spectrum spectrum =
        Spectrum.ofLines(new double[] {-8, -8, -2, -1, 3, 6}, new double[] {1, 2, 4, 1e-20, 5, 6});
    Levels levels = Levels.of(PROBLEM.withPole(-2.01).withKnownLine(3, 2), spectrum);
    assertThat(levels.fitted()).containsExactly(Line.of(-2.01, 4));
    assertThat(levels.found()).containsExactly(Line.of(-8, 3));
    assertThat(levels.continuum()).containsExactly(Line.of(3, 3), Line.of(6, 6));
  }

  @Test
  void mergingKeepsTheTotalAndTheFirstMoment() {
    assertThat(Levels.merge(Line.of(2, 3), Line.of(6, 1))).isEqualTo(Line.of(3, 4));
  }
}
