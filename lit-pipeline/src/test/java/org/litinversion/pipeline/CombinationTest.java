package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Warning;

/** Sums and joins of results that have bands. */
class CombinationTest {
  private static final Problem PROBLEM = Stubs.problem();

  /** The truth, with a band and 64 draws that are off by ± a shape times a size. */
  private static Result banded(double size, Response shape) {
    DoubleFunction<Response> off = z -> x -> Stubs.TRUTH.at(x) + z * size * shape.at(x);
    // The sample deviation of these signs is exactly 1.
    double unit = Math.sqrt(63.0 / 64);
    List<Band.Draw> draws =
        IntStream.range(0, 64)
            .mapToObj(k -> new Band.Draw(off.apply(k % 2 == 0 ? unit : -unit), List.of()))
            .toList();
    Band band = new Band(Band.Kind.NOISE_AND_BIAS, off.apply(-2), off.apply(2), draws);
    return Lit.create()
        .inversion(Stubs.method("banded", p -> Stubs.solution(Stubs.TRUTH).withBand(band)))
        .apply(PROBLEM);
  }

  private static final List<Result> PARTS =
      List.of(banded(0.00167, x -> Math.exp(-x)), banded(0.00141, x -> Math.exp(-x / 2) / 2));

  private static double error(Result result, int order) {
    return Steps.moment(order).apply(result).error().orElseThrow();
  }

  @Test
  void errorsAddLinearly() {
    Result sum = Steps.sum().apply(PARTS);
    assertThat(error(sum, 0)).isCloseTo(0.00308, within(1e-9));
    assertThat(error(sum, 1)).isCloseTo(0.00167 + 2 * 0.00141, within(1e-9));
    assertThat(sum.band().orElseThrow().upper().at(0))
        .isCloseTo(2 * 0.00167 + 0.00141, within(1e-12));
  }

  @Test
  void independentErrorsAddInQuadrature() {
    Result sum = Steps.sumIndependent().apply(PARTS);
    assertThat(error(sum, 0)).isCloseTo(Math.hypot(0.00167, 0.00141), within(1e-9));
    assertThat(sum.band().orElseThrow().lower().at(0))
        .isCloseTo(-Math.hypot(2 * 0.00167, 0.00141), within(1e-12));
  }

  @Test
  void theDrawsOfASumCarryTheSameErrors() {
    assertThat(error(drawsAlone(Steps.sum().apply(PARTS)), 0))
        .isCloseTo(0.00308, withinPercentage(15));
    assertThat(error(drawsAlone(Steps.sumIndependent().apply(PARTS)), 0))
        .isCloseTo(Math.hypot(0.00167, 0.00141), withinPercentage(15));
  }

  private static Result drawsAlone(Result sum) {
    Solution plain = Stubs.solution(sum.response()).withBand(sum.band().orElseThrow());
    return Result.of("m", sum.problem(), plain, sum.backTransform(), 0);
  }

  @Test
  void aJoinHasEachPartsBandOnItsSide() {
    Result joined =
        Steps.join((p, g) -> banded(1, x -> 1), (p, g) -> banded(3, x -> 1), new Interval(10, 20))
            .apply(PROBLEM);
    Response upper = joined.band().orElseThrow().upper();
    assertThat(DoubleStream.of(5, 15, 30).map(x -> upper.at(x) - Stubs.TRUTH.at(x)).toArray())
        .containsExactly(new double[] {2, 4, 6}, within(1e-12));
    assertThat(error(joined, 0)).isCloseTo(10 + 2 * 10 + 3 * 35, withinPercentage(0.01));
    assertThat(joined.warnings()).isEmpty();
  }

  @Test
  void aBandIsNotDroppedInSilence() {
    Inversion plain = Stubs.giving(Stubs.TRUTH);
    for (Result whole :
        List.of(
            Steps.join(plain, (p, g) -> PARTS.get(0), new Interval(10, 20)).apply(PROBLEM),
            Steps.sum().apply(List.of(PARTS.get(0), plain.apply(PROBLEM))))) {
      assertThat(whole.band()).isEmpty();
      assertThat(whole.warnings()).extracting(Warning::code).containsExactly("band-dropped");
    }
  }
}
