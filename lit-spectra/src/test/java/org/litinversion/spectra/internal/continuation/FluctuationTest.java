package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;

class FluctuationTest {
  private static double of(Measure measure) {
    Nodes nodes = Nodes.of(measure, List.of());
    return Fluctuation.of(measure, nodes, nodes.map(i -> 0));
  }

  @Test
  void theMomentsOfAResonanceAreNoScatterOnceItIsKnown() {
    Measure measure = KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));
    Nodes nodes = Nodes.of(measure, List.of());
    double[] truth =
        nodes.map(i -> KnownContinua.resonance(measure.omega(nodes.k(i))) / measure.response(0));
    assertThat(Fluctuation.of(measure, nodes, truth)).isLessThan(of(measure) / 10);
  }

  /** Porter-Thomas strengths scatter by √2 of their mean, so a moment has the variance Σw²/3. */
  @Test
  void randomStrengthsShowTheirScatter() {
    Random random = new Random(3);
    Measure measure =
        KnownContinua.measure(
            IntStream.rangeClosed(1, 2000)
                .mapToObj(
                    i ->
                        Line.of(
                            i / 200.0,
                            KnownContinua.gamma(i / 200.0) * Math.pow(random.nextGaussian(), 2)))
                .toList());
    double square = measure.lines().stream().mapToDouble(l -> l.strength() * l.strength()).sum();
    assertThat(of(measure)).isCloseTo(Math.sqrt(8 * square / 3), withinPercentage(35));
  }

  @Test
  void aFewLinesLeaveNoRoomToSeeAny() {
    assertThat(of(KnownContinua.measure(KnownContinua.comb(5)))).isZero();
  }

  @Test
  void aSmoothContinuumHasNextToNone() {
    assertThat(of(KnownContinua.measure(KnownContinua.lines(KnownContinua::gamma))))
        .isCloseTo(0, within(1e-8));
  }
}
