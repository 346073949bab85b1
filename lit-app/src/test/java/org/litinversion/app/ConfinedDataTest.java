package org.litinversion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Bounds;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.io.Formula;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.Lit;
import org.litinversion.pipeline.Step;
import org.litinversion.pipeline.Steps;

/**
 * Data whose rows change sign and exist only on an interval: the Chebyshev moments of R = (1 + x/2)
 * √(1 − x²) on −1 to 1. They are π/2, π/16, −π/4, −π/16, and then zero.
 */
class ConfinedDataTest {
  private static final Lit LIT = Lit.create();
  private static final Interval WHOLE = new Interval(-1, 1);
  private static final Response TRUTH = x -> (1 + x / 2) * Math.sqrt(1 - x * x);

  /** From some order on, with a covariance in which neighbours share half of their errors. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Moments(double[] positions, double[] values, double error) implements Data {
    static Problem problem(int first, int count, double error, long seed) {
      double[] exact = Arrays.copyOf(new double[] {8, 1, -4, -1}, first + count);
      double[] noise =
          DoubleStream.generate(new Random(seed)::nextGaussian).limit(count + 1).toArray();
      double[] values = new double[count];
      Arrays.setAll(
          values,
          i -> Math.PI / 16 * exact[first + i] + error * (noise[i] + noise[i + 1]) / Math.sqrt(2));
      double[] orders = new Interval(first, first + count - 1).points(count);
      return Problem.of(new Moments(orders, values, error), -1);
    }

    @Override
    public String kind() {
      return "moment";
    }

    @Override
    public Optional<double[][]> covariance() {
      double[][] matrix = new double[values.length][values.length];
      for (int i = 0; i < matrix.length; i++) {
        for (int j = 0; j < matrix.length; j++) {
          matrix[i][j] = error * error * Math.max(0, 1 - Math.abs(i - j) / 2.0);
        }
      }
      return Optional.of(matrix);
    }

    @Override
    public double[] ofLine(double x) {
      return Arrays.stream(positions).map(n -> Math.cos(n * Math.acos(x))).toArray();
    }

    @Override
    public Optional<Interval> support() {
      return Optional.of(WHOLE);
    }

    @Override
    public Interval range() {
      return WHOLE;
    }

    @Override
    public double resolution(double x) {
      double order = positions[positions.length - 1];
      return 2 * Math.sqrt(1 - x * x) / order + 2 / (order * order);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "tikhonov", "maxent"})
  void theResponseEndsWithTheSupport(String method) {
    Result result =
        LIT.inversion(method).apply(Moments.problem(0, 16, 1e-3, 1).withTotal(Math.PI / 2));
    double[] x = new Interval(-0.9, 0.9).points(37);
    assertThat(Vectors.relativeDistance(result.response().at(x), TRUTH.at(x))).isLessThan(0.05);
    assertThat(result.response().at(1.001)).isZero();
    assertThat(Steps.moment(0, 0, 100).apply(result).value())
        .isCloseTo(Math.PI / 2, withinPercentage(0.01));
    // A method that smooths the steep upper edge misses the rows by several errors, and only it
    // warns.
    assertThat(result.warnings())
        .extracting(Warning::code)
        .isEqualTo(Vectors.norm(result.residuals()) > 3 * 4e-3 ? List.of("misfit") : List.of());
  }

  @Test
  void aCovarianceAloneCountsAsStatedErrors() {
    Result result = LIT.inversion("auto").apply(Moments.problem(0, 16, 1e-4, 1));
    assertThat(result.audit().finding("chi^2").orElseThrow().expected()).isEqualTo(16);
  }

  @Test
  void errorsBelowTheAuditsFloorRaiseNoWarning() {
    assertThat(LIT.inversion("auto").apply(Moments.problem(0, 8, 1e-9, 1)).warnings()).isEmpty();
  }

  @Test
  void theBoundsHoldOverManySeeds() {
    List<Weight> weights = List.of(Weight.one().over(0, 5), Formula.weight("w^2").over(-5, 5));
    for (int seed = 0; seed < 10; seed++) {
      List<Bounds> bounds = Steps.bounds(weights).apply(Moments.problem(0, 12, 1e-3, seed));
      assertThat(Math.PI / 4 + 1.0 / 6).isBetween(bounds.get(0).lower(), bounds.get(0).upper());
      assertThat(Math.PI / 8).isBetween(bounds.get(1).lower(), bounds.get(1).upper());
      // x² = (T₀ + T₂)/2, with an error of 1e-3/√2; χ is 4.6 for twelve rows.
      assertThat(bounds.get(1).upper() - bounds.get(1).lower())
          .isCloseTo(2 * 4.585e-3 / Math.sqrt(2), withinPercentage(3));
    }
  }

  @Test
  void withoutTheZerothMomentOnlyATotalGivesBounds() {
    Step<Problem, List<Bounds>> step = Steps.bounds(List.of(Formula.weight("w^2").over(-5, 5)));
    Problem problem = Moments.problem(1, 12, 1e-3, 1);
    assertThat(step.apply(problem).get(0).reason()).contains("cancel", "total");
    Bounds bounds = step.apply(problem.withTotal(Math.PI / 2)).get(0);
    assertThat(Math.PI / 8).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.upper() - bounds.lower()).isLessThan(0.005);
  }
}
