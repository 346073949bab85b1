package org.litinversion.pipeline.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Bounds;
import org.litinversion.api.Interval;
import org.litinversion.api.Progress;
import org.litinversion.api.Weight;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** Distributions on 0 to 10 with known moments, whose bounds are classical inequalities. */
class FeasibleSetTest {
  private static FeasibleSet of(double... moments) {
    double[] errors = new double[moments.length];
    Arrays.fill(errors, 1e-6);
    Weighing rows =
        Weighing.of(
            x -> IntStream.range(0, moments.length).mapToDouble(k -> Math.pow(x, k)).toArray(),
            moments,
            errors);
    Support support = Support.of(0, 10, new Interval(0, 10), x -> 2, List.of());
    return FeasibleSet.of(rows, support, 0, count -> 1, Progress.none());
  }

  private static Bounds above(double x, FeasibleSet set) {
    EnclosedWeight tail = EnclosedWeight.of(Weight.one().over(x, 20));
    return set.bounds(tail, 1, Bounds.Kind.STATED_ERRORS, Progress.none());
  }

  @Test
  void aMeanGivesMarkovsInequality() {
    Bounds bounds = above(3.3, of(1, 2));
    assertThat(bounds.upper()).isBetween(2 / 3.3, 2 / 3.3 + 1e-5);
    assertThat(bounds.lower()).isBetween(-1e-5, 0.0);
    // With the mean above the step, the rest can lie no higher than the end of the support.
    assertThat(above(1, of(1, 2)).lower()).isBetween(1 / 9.0 - 1e-5, 1 / 9.0);
  }

  @Test
  void aVarianceGivesCantellis() {
    assertThat(above(5, of(1, 2, 5)).upper()).isBetween(0.1, 0.1 + 1e-5);
  }

  @Test
  void aNegativeVarianceFitsNothing() {
    assertThat(of(1, 2, 5).fits()).isTrue();
    assertThat(of(1, 2, 3.99).fits()).isFalse();
  }
}
