package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;

class PolesTest {
  private static Poles of(Measure measure, int contours) {
    List<Consensus.Entry> entries =
        IntStream.range(15, 15 + contours)
            .mapToObj(
                contour -> {
                  List<Candidate> fits = RationalFit.on(contour, measure, Source.SPECTRUM);
                  return new Consensus.Entry(fits.get(fits.size() - 1), contour, 1e-3);
                })
            .toList();
    return Poles.of(entries, new Parallel(Runnable::run), Progress.none());
  }

  @Test
  void aPoleOnFourContoursIsStableAndOneOnThreeIsNot() {
    Measure measure = KnownContinua.measure(KnownContinua.lines(KnownContinua::resonance));
    List<Poles.Stable> stable = of(measure, 4).stable();
    assertThat(stable).singleElement().matches(Poles.Stable::isKnown);
    assertThat(stable.get(0).z().multiply(measure.unit()).subtract(KnownContinua.POLE.pow(2)).abs())
        .isCloseTo(0, within(1e-12));
    assertThat(of(measure, 3).stable()).isEmpty();
  }
}
