package org.litinversion.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;

class LorentzTest {
  private static final double[] SIGMA_R = new Interval(-20, 80).points(21);
  private static final double WIDTH = 3;

  private static void assertTransform(Transform actual, DoubleUnaryOperator exact) {
    for (int i = 0; i < actual.size(); i++) {
      assertThat(actual.value(i) / exact.applyAsDouble(actual.sigmaR(i)))
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void aStepReachesToInfinity() {
    assertTransform(
        Lorentz.ofResponse(x -> 1, 2, Double.POSITIVE_INFINITY, SIGMA_R, WIDTH),
        s -> (Math.PI / 2 + Math.atan((s - 2) / WIDTH)) / WIDTH);
  }

  @Test
  void aSquareRootOnsetWithASlowTail() {
    // ∫ √x dx / ((x + 1)(x − z)) = π / (1 + √−z).
    assertTransform(
        Lorentz.ofResponse(
            x -> Math.sqrt(x) / (x + 1), 0, Double.POSITIVE_INFINITY, SIGMA_R, WIDTH),
        s -> Math.PI * new Complex(-s, -WIDTH).sqrt().add(1).reciprocal().getImaginary() / WIDTH);
  }

  @Test
  void aTabulatedBox() {
    assertTransform(
        Lorentz.ofCurve(Curve.of(new double[] {5, 7, 40}, new double[] {1, 1, 1}), SIGMA_R, WIDTH),
        s -> (Math.atan((40 - s) / WIDTH) - Math.atan((5 - s) / WIDTH)) / WIDTH);
  }

  @Test
  void aLanczosMatrixGivesTheTransformOfItsEigenvalues() {
    // [[10, 4], [4, 16]] has the eigenvalues 8 and 18, with weights 4/5 and 1/5.
    Spectrum matrix = Spectrum.ofLanczos(new double[] {10, 16}, new double[] {4, 99});
    DoubleUnaryOperator exact =
        s -> 0.8 / (Math.pow(s - 8, 2) + 9) + 0.2 / (Math.pow(s - 18, 2) + 9);
    assertTransform(Lorentz.ofSpectrum(matrix, SIGMA_R, WIDTH), exact);
    assertTransform(Lorentz.ofLines(matrix.lines(), SIGMA_R, WIDTH), exact);
  }

  @Test
  void theRulesHaveTheirOrders() {
    assertThat(Grid.gaussLegendre(0, 2, 4).integrate(x -> Math.pow(x, 7)))
        .isCloseTo(32, within(1e-12));
    assertThat(Grid.trapezoid(0, 2, 3).integrate(x -> x * x)).isEqualTo(3);
  }

  @Test
  void localInterpolationKeepsThePrecisionOfATable() {
    double[] x = new Interval(-10, 10).points(201);
    Response exact = s -> 1 / (s * s + 4);
    Response curve = Interpolation.polynomial(x, exact.at(x));
    double[] between = new Interval(-9.97, 9.93).points(57);
    assertThat(curve.at(between)).containsExactly(exact.at(between), within(1e-12));
  }
}
