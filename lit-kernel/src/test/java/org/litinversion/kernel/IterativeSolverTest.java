package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.litinversion.api.InversionException;
import org.litinversion.api.Line;
import org.litinversion.api.Options;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;

class IterativeSolverTest {
  @Test
  void divergenceIsReportedAsSuch() {
    Grid mesh = Grid.trapezoid(0, 20, 21);
    Problem problem = Problem.of(Lorentz.ofLines(List.of(Line.of(8, 1)), mesh.nodes(), 4), 0);
    LinearIteration unit =
        LinearIteration.of(mesh, 4, mesh.weights(), new double[21], new FactorisationCache());
    LinearIteration unstable = unit.times(2.1 / unit.largestEigenvalue());
    IterativeSolver solver =
        new IterativeSolver(OscillationCriterion.standard(), LeastSquares.pivotedQr());
    for (int steps : new int[] {100, 1_000_000}) {
      assertThatThrownBy(
              () ->
                  solver.solve(
                      problem,
                      unstable,
                      20,
                      0,
                      x -> 0,
                      Options.of("iterations", steps),
                      Progress.none()))
          .isInstanceOf(InversionException.class)
          .hasMessageContaining("diverged");
    }
  }
}
