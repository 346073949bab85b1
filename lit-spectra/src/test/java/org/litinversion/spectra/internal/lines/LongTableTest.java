package org.litinversion.spectra.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.internal.linear.Vectors;

/** Tables under σ_I = 1 that are too long for one fit. */
class LongTableTest {
  private static List<Line> lines(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(k -> Line.of(4 * k + 1 + 2 * random.nextDouble(), 0.1 + random.nextDouble()))
        .toList();
  }

  private static Problem table(List<Line> lines, int end) {
    Random random = new Random(1);
    Transform exact = Lorentz.ofLines(lines, new Interval(-5, end).points(3 * end + 16), 1);
    double[] errors = Vectors.scaled(1e-7, exact.values());
    double[] values = exact.values();
    Arrays.setAll(values, i -> values[i] + errors[i] * random.nextGaussian());
    return Problem.of(exact.withValues(values).withErrors(errors), 0);
  }

  private static void assertFound(List<Line> found, List<Line> truth, double tolerance) {
    for (Line line : truth) {
      assertThat(
              found.stream()
                  .filter(one -> Math.abs(one.energy() - line.energy()) < 0.2)
                  .mapToDouble(Line::strength)
                  .sum())
          .isCloseTo(line.strength(), within(tolerance));
    }
  }

  @Test
  void theSweepsFindEveryLineAndThePolishNoOthers() {
    List<Line> truth = lines(30);
    TableLines rough = TableLines.of(table(truth, 125), Progress.none());
    assertThat(rough.misfit()).isLessThan(3e-7);
    assertFound(rough.lines(), truth, 1e-5);
    assertThat(rough.fewest()).hasSameSizeAs(truth);
  }

  @Test
  void strengthAboveTheTableDoesNotLeakIntoIt() {
    List<Line> truth = lines(30);
    TableLines rough = TableLines.of(table(truth, 80), Progress.none());
    assertFound(rough.lines(), truth.subList(0, 18), 1e-3);
    assertThat(rough.misfitWarning()).isEmpty();
  }

  /** A free background must not swallow it. */
  @Test
  void thePolishKeepsAContinuum() {
    List<Line> dense =
        IntStream.range(0, 600)
            .mapToObj(k -> Line.of(0.1 * k, 0.1 * Math.pow(Math.sin(Math.PI * k / 600), 2) / 30))
            .toList();
    List<Line> found = TableLines.of(table(dense, 70), Progress.none()).fewest();
    assertThat(found.stream().filter(one -> one.energy() < 70).mapToDouble(Line::strength).sum())
        .isCloseTo(1, within(0.02));
  }

  @Test
  @Tag("slow")
  void tenThousandWidthsAreRead() {
    List<Line> truth = lines(2500);
    TableLines rough = TableLines.of(table(truth, 10_005), Progress.none());
    assertThat(rough.misfit()).isLessThan(3e-7);
    assertFound(rough.lines(), truth, 1e-5);
  }

  /** σ_R times the mirror transform has the lines' strengths times their energies, to 1%. */
  @Test
  void rowsThatFitNoLinesDoNotOverruleTheOthers() {
    double[] x = new Interval(0, 100).points(251);
    Transform exact =
        new Forward(Kernel.MIRROR)
            .ofLines(List.of(Line.of(60, 1.0 / 60), Line.of(80, 2.0 / 80)), x, 1);
    double[] values = exact.values();
    Arrays.setAll(values, i -> x[i] * values[i]);
    TableLines rough = TableLines.of(Problem.of(exact.withValues(values), 0), Progress.none());
    assertFound(rough.fewest(), List.of(Line.of(60, 1), Line.of(80, 2)), 0.02);
    assertThat(rough.misfitWarning()).isPresent();
  }
}
