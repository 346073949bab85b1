package org.litinversion.kernel.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** Every use must see the same χ², which is summed here by hand. */
class WeighingsTest {
  /** cos(kω) for k from 0 to 9, of lines with the strengths 2 at 3 and 5 at −1. */
  private record Waves(double width, int length) implements Data {
    @Override
    public String kind() {
      return "wave";
    }

    @Override
    public double[] values() {
      return IntStream.range(0, 10)
          .mapToDouble(k -> 2 * Math.cos(3 * k) + 5 * Math.cos(k))
          .toArray();
    }

    @Override
    public Optional<double[]> errors() {
      return Optional.of(new Interval(0.01, 0.1).points(10));
    }

    @Override
    public double[] ofLine(double omega) {
      return IntStream.range(0, length).mapToDouble(k -> Math.cos(k * omega)).toArray();
    }

    @Override
    public Interval range() {
      return new Interval(0, 4);
    }

    @Override
    public double resolution(double omega) {
      return width;
    }
  }

  private static Problem denseTable() {
    double[] sigmaR = new Interval(-8, 20).points(2000);
    Transform exact = Lorentz.ofLines(List.of(Line.of(3, 2), Line.of(-1, 5)), sigmaR, 4);
    return Problem.of(exact.withErrors(Vectors.scaled(1e-3, exact.values())), 0);
  }

  private static double chi(Weighing weighing) {
    double[] residual = weighing.target();
    Vectors.addScaled(residual, -2, weighing.column(3.5));
    return Vectors.norm(residual);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMisplacedLineCostsTheSameEverywhere(boolean table) {
    Problem problem =
        (table ? denseTable() : Problem.of(new Waves(0.2, 10), 0)).withKnownLine(-1, 5);
    double[] errors = problem.data().errors().orElseThrow();
    double[] right = problem.data().ofLine(3);
    double[] wrong = problem.data().ofLine(3.5);
    double[] pulls = new double[errors.length];
    Arrays.setAll(pulls, i -> 2 * (right[i] - wrong[i]) / errors[i]);
    double expected = Vectors.norm(pulls);
    Weighings weighings = Weighings.of(problem);
    assertThat(chi(weighings.forLeastSquares())).isCloseTo(expected, withinPercentage(1e-8));
    assertThat(chi(weighings.forBounds(0.95))).isCloseTo(expected, withinPercentage(1e-8));
    // Blocks of σ_I/8 blur what varies within them.
    assertThat(chi(weighings.forLikelihood(1).perStrength(1 / weighings.rows().strength())))
        .isCloseTo(expected, withinPercentage(0.3));
    Weighing all = weighings.forChecks(IntStream.range(0, errors.length).toArray());
    double[] residual = all.target();
    Vectors.addScaled(residual, -5, all.column(-1));
    Vectors.addScaled(residual, -2, all.column(3.5));
    assertThat(Vectors.norm(residual)).isCloseTo(expected, withinPercentage(1e-8));
  }

  @Test
  void aTotalIsARowWithoutTheKnownLines() {
    Weighings weighings =
        Weighings.of(Problem.of(new Waves(0.2, 10), 0).withKnownLine(-1, 5).withTotal(7));
    Weighing total = weighings.totalBeside(weighings.forLeastSquares()).orElseThrow();
    assertThat(total.target()[0] / total.column(1)[0]).isCloseTo(2, within(1e-14));
    assertThat(weighings.forBounds(0.95).values()).hasSize(11).endsWith(2);
  }

  @Test
  void aRowThatCancelsHasTheSizeOfTheStrength() {
    // The first row is the total, less three of its errors.
    Rows rows = Rows.of(Problem.of(new Waves(0.2, 10), 0));
    assertThat(rows.strength()).isCloseTo(6.97, within(1e-12));
    assertThat(rows.envelope()[8]).isCloseTo(6.97, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 10, not smooth over their resolution",
    "0.001, 10, at most 500 resolutions",
    "1e-300, 10, far too fine",
    "0, 10, must be positive",
    "0.2, 9, have 10 values"
  })
  void aFalseDescriptionIsRefused(double width, int length, String words) {
    assertThatThrownBy(() -> Weighings.of(Problem.of(new Waves(width, length), 0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
