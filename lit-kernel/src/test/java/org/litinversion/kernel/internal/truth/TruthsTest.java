package org.litinversion.kernel.internal.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;

class TruthsTest {
  private static final Interval RANGE = new Interval(0, 60);
  private static final double[] OMEGA = RANGE.points(201);

  private static Result folded(Resolution resolution) {
    Transform data = Lorentz.ofResponse(x -> 1, 0, 60, RANGE.points(31), 5);
    Solution solution = Solution.of(x -> 1, RANGE).foldedWith(resolution);
    return Result.of("any", Problem.of(data, 0), solution, data.values(), 0);
  }

  @Test
  void gaussiansAddTheirVariances() {
    AtomicInteger calls = new AtomicInteger();
    Response peak =
        x -> {
          calls.incrementAndGet();
          return Math.exp(-Math.pow(x - 30, 2) / 18) / 3;
        };
    Response wider = x -> Math.exp(-Math.pow(x - 30, 2) / 50) / 5;
    assertThat(Truths.alike(folded(Resolution.gaussian(4)), peak, OMEGA))
        .containsExactly(wider.at(OMEGA), within(1e-9));
    // A quadrature for each energy would take a hundred times as many.
    assertThat(calls.get()).isLessThan(5000);
  }

  @Test
  void aLorentzianReachesFarIntoTheTail() {
    Response step = x -> 0.5 + Math.atan(x / 2) / Math.PI;
    assertThat(Truths.alike(folded(Resolution.lorentzian(2)), x -> 1, OMEGA))
        .containsExactly(step.at(OMEGA), within(1e-7));
  }

  @Test
  void aFoldIsZeroBelowTheThresholdAsTheResultIs() {
    assertThat(Truths.alike(folded(Resolution.gaussian(4)), x -> 1, new double[] {-1, 0}))
        .containsExactly(new double[] {0, 0.5}, within(1e-9));
  }

  @Test
  void anErrorHasNoValueWhereTheTruthIsNearZero() {
    assertThat(Truths.relativeErrors(new double[] {1, 1, 3, -6}, new double[] {0, 0.03, 2, -4}))
        .containsExactly(Double.NaN, Double.NaN, 0.5, 0.5);
  }
}
