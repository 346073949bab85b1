package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;

class PolesTest {
  private static Consensus of(Measure measure) {
    return Consensus.of(
        measure, Source.SPECTRUM, false, new Parallel(Runnable::run), Progress.none());
  }

  @Test
  void thePoleOfAResonanceIsStable() {
    Measure measure = KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));
    List<Poles.Stable> stable = Poles.stable(of(measure));
    assertThat(stable).singleElement().matches(Poles.Stable::isKnown);
    assertThat(measure.omega(stable.get(0).z()).subtract(KnownContinua.POLE.pow(2)).abs())
        .isCloseTo(0, within(1e-12));
  }

  @Test
  void aPoleInHalfOfTheFitsIsNot() {
    Sample with =
        of(KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance)))
            .entries()
            .get(0)
            .sample();
    Sample without = new Sample(with.fit(), with.values(), List.of(), List.of());
    Consensus split =
        new Consensus(
            List.of(
                new Consensus.Entry(with, 1e-3, 1e-8, 0.5),
                new Consensus.Entry(without, 1e-3, 1e-8, 0.5)));
    assertThat(Poles.sharp(split)).hasSize(1);
    assertThat(Poles.stable(split)).isEmpty();
  }
}
