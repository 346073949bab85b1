package org.litinversion.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.FittedLine;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.Lorentz;

class LineFitTest {
  private static final double[] SIGMA_R = new Interval(-20, 150).points(171);

  private static Transform rounded(Transform data, int digits) {
    return data.withValues(
        Arrays.stream(data.values())
            .map(v -> new BigDecimal(v, new MathContext(digits)).doubleValue())
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8, 10, 12})
  void findsSeededLinesWithinTheirErrors(int digits) {
    SplittableRandom random = new SplittableRandom(digits);
    List<Line> lines = new ArrayList<>();
    for (double energy = random.nextDouble(-10, 10);
        energy < 130;
        energy += random.nextDouble(15, 60)) {
      lines.add(Line.of(energy, Math.pow(10, random.nextDouble(-2, 0))));
    }
    LineFit fit = Steps.lines().apply(rounded(Lorentz.ofLines(lines, SIGMA_R, 10), digits));
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.lines()).hasSameSizeAs(lines);
    for (int k = 0; k < lines.size(); k++) {
      FittedLine found = fit.lines().get(k);
      assertThat(found.energy()).isCloseTo(lines.get(k).energy(), within(4 * found.energyError()));
      assertThat(found.strength())
          .isCloseTo(lines.get(k).strength(), within(4 * found.strengthError()));
      assertThat(found.energyError()).isLessThan(Math.pow(10, 4 - digits));
    }
  }

  @Test
  void aLineBeyondTheDataLeavesNoStrays() {
    List<Line> lines =
        List.of(Line.of(14.2, 3), Line.of(31, 0.2), Line.of(90, 0.01), Line.of(400, 0.3));
    assertThat(
            Steps.lines().apply(rounded(Lorentz.ofLines(lines, SIGMA_R, 10), 6)).lines().stream()
                .mapToDouble(FittedLine::energy)
                .toArray())
        .containsExactly(new double[] {14.2, 31, 90, 400}, within(0.1));
  }

  @Test
  void aContinuumIsNotPassedOffAsLines() {
    Transform data = Lorentz.ofResponse(x -> x * Math.exp(-x / 15), 0, 900, SIGMA_R, 10);
    assertThat(Steps.lines().apply(rounded(data, 6)).warnings())
        .extracting(Warning::code)
        .contains("lines-unresolved");
  }

  @Test
  void aNegativeTransformIsRefused() {
    Transform data = Lorentz.ofLines(List.of(Line.of(20, -1)), SIGMA_R, 10);
    assertThatThrownBy(() -> Steps.lines().apply(data)).isInstanceOf(InvalidInputException.class);
  }
}
