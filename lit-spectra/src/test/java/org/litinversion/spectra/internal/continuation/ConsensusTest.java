package org.litinversion.spectra.internal.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Line;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Parallel;

class ConsensusTest {
  private static Consensus of(Measure measure) {
    return Consensus.of(
        measure, Source.SPECTRUM, false, new Parallel(Runnable::run), Progress.none());
  }

  @Test
  void theEstimatedErrorReachesTheTrueOne() {
    Measure measure = KnownContinua.measure(KnownContinua.gammaChain(25).lines());
    Consensus fits = of(measure);
    Nodes nodes = Nodes.of(measure, List.of());
    double[] truth =
        nodes.map(i -> KnownContinua.gamma(measure.omega(nodes.k(i))) / measure.response(0));
    double[] mean = fits.on(nodes).mean();
    double error = nodes.share(nodes.map(i -> mean[i] - truth[i]), truth, 1);
    assertThat(fits.entries().stream().mapToDouble(Consensus.Entry::weight).sum())
        .isCloseTo(1, within(1e-14));
    assertThat(error).isLessThan(1e-3);
    assertThat(fits.error()).isBetween(error / 2, 30 * error);
  }

  @Test
  void aFitWithHalfTheErrorWeighsEightTimesAsMuch() {
    List<Consensus.Entry> entries =
        of(KnownContinua.measure(KnownContinua.gammaChain(25).lines())).entries();
    double[] products =
        entries.stream()
            .mapToDouble(e -> e.weight() * Math.pow(e.error(), 3) * Math.pow(e.misfit(), 0.375))
            .toArray();
    assertThat(entries.get(entries.size() - 1).weight()).isLessThan(entries.get(0).weight() / 2);
    assertThat(Arrays.stream(products).map(one -> one / products[0]).boxed())
        .allMatch(one -> Math.abs(one - 1) < 1e-9);
  }

  /** Nine lines are a rational function, which many fits find exactly. */
  @Test
  void fitsThatRebuildTheLinesConfirmNothing() {
    List<Line> lines =
        IntStream.rangeClosed(1, 9)
            .mapToObj(i -> Line.of(i * i + Math.sin(7 * i), Math.exp(-i * i)))
            .toList();
    assertThat(of(KnownContinua.measure(lines)).error()).isGreaterThan(0.3);
  }
}
