package org.litinversion.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.mesh.Expansion;
import org.litinversion.kernel.mesh.Mesh;

class DefaultModelTest {
  /** A constant R = 3 has L = 3π/σ_I. The tail 1/x² adds as much as lies within the data. */
  @Test
  void aConstantTransformGivesItsLevelAndAFiniteTail() {
    double[] x = new Interval(0, 20).points(41);
    Problem problem =
        Problem.of(Transform.of(x, 2, Arrays.stream(x).map(s -> 1.5 * Math.PI).toArray()), 0)
            .withPole(-1);
    DefaultModel models = DefaultModel.of(problem, Expansion.of(problem, 0, 10));
    double end = Mesh.graded(problem.span(), 10).end();
    for (double[] strengths : List.of(models.flat(), models.automatic())) {
      int cells = strengths.length - 1;
      assertThat(Arrays.stream(strengths, 0, cells).sum())
          .isCloseTo(3 * (40 - 400 / end), within(1e-12));
      assertThat(strengths[cells]).isCloseTo(4 * 1.5 * Math.PI, within(1e-14));
    }
  }
}
