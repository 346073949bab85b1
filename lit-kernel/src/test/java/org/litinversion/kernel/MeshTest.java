package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.mesh.Expansion;
import org.litinversion.kernel.mesh.Mesh;
import org.litinversion.kernel.mesh.Splines;

/** The mesh, its splines and the expansion in them, each against a closed form. */
class MeshTest {
  private static final Interval SPAN = new Interval(3, 45);

  static List<Mesh> meshes() {
    return List.of(Mesh.graded(SPAN, 7), Mesh.graded(SPAN, 100), Mesh.squeezed(SPAN, 50));
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void splinesReproduceAStraightLine(Mesh mesh) {
    // Marsden's identity: with the knots' means as coefficients, the splines give t itself.
    Splines cubic = new Splines(mesh, 3);
    double[] values = new double[4];
    for (double omega : new double[] {3, 3.001, 20, 45, 900, mesh.end()}) {
      int first = cubic.evaluate(omega, values);
      double sum = 0;
      for (int k = 0; k < 4; k++) {
        sum +=
            values[k]
                * (mesh.knot(first + k - 2) + mesh.knot(first + k - 1) + mesh.knot(first + k))
                / 3;
      }
      assertThat(sum).isCloseTo(mesh.coordinate(omega), within(1e-13));
      assertThat(mesh.energy(sum)).isCloseTo(omega, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void quadratureIntegratesTheKernel(Mesh mesh) {
    for (double centre : new double[] {-2, 3.3, 45}) {
      assertThat(mesh.quadrature(2, 1e-12).integrate(x -> 2 / ((x - centre) * (x - centre) + 4)))
          .isCloseTo(
              Math.atan((mesh.end() - centre) / 2) + Math.atan((centre - 3) / 2), within(1e-11));
    }
  }

  @Test
  void aCellOfUnitAreaHoldsItsCoefficient() {
    Transform data = Lorentz.ofLines(List.of(Line.of(9, 1)), SPAN.points(40), 4);
    Expansion cells =
        Expansion.of(Problem.of(data, 3).withThresholdExponent(1.5), 1, 20).withUnitAreas();
    double[] strengths = new double[cells.size()];
    strengths[6] = 2.5;
    Response cell = cells.response(strengths);
    assertThat(Grid.panels(Mesh.graded(SPAN, 20).knots()).integrate(cell))
        .isCloseTo(2.5, within(1e-12));
  }
}
