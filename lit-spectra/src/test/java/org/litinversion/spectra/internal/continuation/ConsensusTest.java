package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;

/** Constant candidates, whose L2 distance is their difference times the root of the range. */
class ConsensusTest {
  /** Σ 2k Δk over 160 steps up to k = 1.15. */
  private static final double ROOT = 1.15 * Math.sqrt(161.0 / 160);

  private static List<Candidate> family(double... levels) {
    return Arrays.stream(levels).mapToObj(level -> KnownContinua.candidate(k -> level)).toList();
  }

  private static double[] errors(List<List<Candidate>> families, boolean signed, int witnesses) {
    return Consensus.rank(families, signed, witnesses, new Parallel(Runnable::run), Progress.none())
        .stream()
        .mapToDouble(entry -> entry.error() / ROOT)
        .toArray();
  }

  @Test
  void theErrorIsTheDistanceFromTheNearestOtherFamilies() {
    List<List<Candidate>> families = List.of(family(1, 9, Double.NaN), family(2), family(4));
    assertThat(errors(families, false, 1))
        .containsExactly(new double[] {1, 1, 2, 5}, within(1e-11));
    assertThat(errors(families, false, 2))
        .containsExactly(
            new double[] {Math.sqrt(2.5), Math.sqrt(5), Math.sqrt(6.5), Math.sqrt(37)},
            within(1e-11));
  }

  @Test
  void negativeStrengthCountsTwiceUnlessItIsAllowed() {
    List<List<Candidate>> families = List.of(family(-1), family(2));
    assertThat(errors(families, false, 1)).containsExactly(new double[] {3, 5}, within(1e-11));
    assertThat(errors(families, true, 1)).containsExactly(new double[] {3, 3}, within(1e-11));
  }

  @Test
  void weightsFallAsAPowerOfTheError() {
    Candidate any = family(1).get(0);
    List<Consensus.Entry> entries =
        List.of(new Consensus.Entry(any, 0, 2e-100), new Consensus.Entry(any, 1, 1e-100));
    assertThat(Consensus.weights(entries, 4))
        .containsExactly(new double[] {1.0 / 17, 16.0 / 17}, within(1e-15));
  }
}
