package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ModesTest {
  private static final Nodes NODES =
      Nodes.of(KnownContinua.measure(KnownContinua.comb(10)), List.of());

  /** With no freedom, the constraints change nothing. */
  private static final Modes MODES =
      Modes.of(
          Stream.concat(
                  NODES.shifted(NODES.map(i -> i - 100)).stream(),
                  NODES.waves(0.5, NODES.map(i -> 10)).stream())
              .toList(),
          SumRules.of(
              NODES,
              NODES.map(i -> 0),
              NODES.momentWeights(1, 0),
              new Constraints(0, 0, Optional.empty())));

  /** A departure that crosses zero is −12, 0 and 12 in its three shifts, and the wave adds 5². */
  @Test
  void variancesAddUpAndTheDrawsHaveThem() {
    assertThat(MODES.deviation()[100]).isCloseTo(11, within(1e-14));
    Random random = new Random(1);
    double[] draws =
        DoubleStream.generate(() -> MODES.draw(random).continuum()[100]).limit(800).toArray();
    // 800 draws fix a deviation to 2.5%.
    assertThat(Math.sqrt(StatUtils.variance(draws, 0))).isCloseTo(11, withinPercentage(7));
  }
}
