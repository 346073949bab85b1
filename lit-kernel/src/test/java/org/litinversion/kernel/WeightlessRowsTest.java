package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;

/** Rows that say nothing change nothing. */
class WeightlessRowsTest {
  private static final double[] GRID = new Interval(-10, 60).points(141);

  /** The transform of a Lorentzian of width 6 at σ_I = 4, up to a factor. */
  private static final double[] EXACT =
      Arrays.stream(GRID).map(x -> 1 / (Math.pow(x - 20, 2) + 100)).toArray();

  @Test
  void aMaskedRowIsNeitherNoiseNorRipple() {
    Random random = new Random(1);
    double[] values =
        Arrays.stream(EXACT).map(v -> v * (1 + 1e-3 * random.nextGaussian())).toArray();
    double[] errors = Arrays.stream(EXACT).map(v -> 1e-3 * v).toArray();
    for (int row : new int[] {0, 60, 61}) {
      values[row] = 1;
      errors[row] = 1e30;
    }
    Transform data = Transform.of(GRID, 4, values).withErrors(errors);
    ErrorModel model = ErrorModel.of(data);
    assertThat(model.summary().kind()).isEqualTo(InputError.Kind.STATED);
    assertThat(model.errors()[60]).isEqualTo(1e30);
    assertThat(model.errors()[62]).isCloseTo(errors[62], withinPercentage(1));
    assertThat(ErrorModel.envelope(data)[62]).isCloseTo(EXACT[62], withinPercentage(1));
  }

  @Test
  void aRealPartOfZerosAddsNoRows() {
    Transform data = Transform.of(GRID, 4, EXACT);
    assertThat(WeightedData.of(Problem.of(data.withRealPart(new double[141]), 0)).target())
        .containsExactly(WeightedData.of(Problem.of(data, 0)).target());
  }
}
