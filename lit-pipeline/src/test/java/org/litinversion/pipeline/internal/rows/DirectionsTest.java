package org.litinversion.pipeline.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Band;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.kernel.internal.linear.Vectors;

/** R = exp(−ω) under the kernels exp(−ωτ), which gives 1/(1 + τ), with errors of 0.001. */
class DirectionsTest {
  private static final double[] TAU = {0, 0.5, 2};

  private record Decay() implements Data {
    @Override
    public String kind() {
      return "decay";
    }

    @Override
    public double[] values() {
      return Arrays.stream(TAU).map(tau -> 1 / (1 + tau)).toArray();
    }

    @Override
    public Optional<double[]> errors() {
      return Optional.of(new double[] {1e-3, 1e-3, 1e-3});
    }

    @Override
    public double[] ofLine(double omega) {
      return Arrays.stream(TAU).map(tau -> Math.exp(-omega * tau)).toArray();
    }

    @Override
    public Interval range() {
      return new Interval(0, 8);
    }

    @Override
    public double resolution(double omega) {
      return 0.25 + omega / 4;
    }
  }

  private static final Problem PROBLEM = Problem.of(new Decay(), 0);
  private static final Response TRUTH = omega -> Math.exp(-omega);
  private static final Result RESULT =
      Result.of("m", PROBLEM, Solution.of(TRUTH, PROBLEM.covered()), new double[3], 0);

  @Test
  void theBackTransformIsTheClosedForm() {
    Result withLine = RESULT.annotated(s -> s.withLines(List.of(Line.of(-1, 2))));
    double[] expected = Arrays.stream(TAU).map(tau -> 1 / (1 + tau) + 2 * Math.exp(tau)).toArray();
    assertThat(BackTransform.of(withLine, Double.POSITIVE_INFINITY))
        .containsExactly(expected, within(1e-13));
    assertThat(BackTransform.of(RESULT, 1)[0]).isCloseTo(1 - Math.exp(-1), within(1e-14));
  }

  @Test
  void aBandOfOnePercentMovesTheDataByOnePercent() {
    Directions directions = Directions.of(RESULT);
    double length = Math.sqrt(1 + 1 / 2.25 + 1 / 9.0) / 1e-3;
    assertThat(directions.size()).isEqualTo(3);
    assertThat(Vectors.norm(directions.of(PROBLEM.data().values())))
        .isCloseTo(length, within(1e-9));
    // Nothing cancels in the first direction. The midpoint rule limits the precision.
    assertThat(directions.moved(omega -> 0.01 * TRUTH.at(omega), List.of())[0])
        .isCloseTo(0.01 * directions.of(PROBLEM.data().values())[0], withinPercentage(0.3));
    List<Band.Draw> draws =
        DoubleStream.of(0.99, 1, 1.01)
            .mapToObj(factor -> new Band.Draw(omega -> factor * TRUTH.at(omega), List.of()))
            .toList();
    assertThat(directions.scatter(draws)[3]).isCloseTo(0.01 * length, withinPercentage(0.3));
  }
}
