package org.litinversion.pipeline.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Bounds;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Weight;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** Twenty steps for R = exp(−ω), whose recurrence is that of Laguerre's polynomials. */
class LanczosBoundsTest {
  private static final Spectrum RUN =
      Spectrum.ofLanczos(
          IntStream.range(0, 20).mapToDouble(k -> 2 * k + 1).toArray(),
          IntStream.range(1, 20).asDoubleStream().toArray());
  private static final LanczosBounds BOUNDS =
      LanczosBounds.from(
          Problem.of(
              Transform.of(new Interval(0, 10).points(11), 5, new Interval(0, 10).points(11)), 0),
          RUN,
          Progress.none());

  private static Bounds of(Weight weight) {
    return BOUNDS.of(EnclosedWeight.of(weight), Progress.none());
  }

  @Test
  void aSmoothWeightIsHeldClosely() {
    Bounds bounds = of(Weight.of("decay", omega -> Math.exp(-omega / 2)).over(-1, 200));
    assertThat(2.0 / 3).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper() - bounds.lower()).isCloseTo(0, within(1e-3));
  }

  /**
   * Markov's bounds lie 1/Σ L_k(x)² apart at each edge; the sums are from SciPy's eval_laguerre.
   */
  @Test
  void aBinIsHeldWithinMarkovsBounds() {
    Bounds bounds = of(Weight.one().over(1, 4));
    assertThat(Math.exp(-1) - Math.exp(-4)).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper() - bounds.lower()).isLessThan(1 / 3.738089 + 1 / 38.597857 + 1e-5);
    assertThat(bounds.kind()).isEqualTo(Bounds.Kind.TRUNCATED_MODEL);
  }
}
