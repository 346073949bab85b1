package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A rational function r(s) = Σ c_j f_j/(s − s_j) / Σ c_j/(s − s_j) that is real on the real axis:
 * each support point off that axis comes with its mirror image.
 */
final class Barycentric {
  private final Complex[] support;
  private final Complex[] weights;
  private final Complex[] products;

  Barycentric(List<Complex> support, List<Complex> values, List<Complex> weights) {
    this.support = support.toArray(Complex[]::new);
    this.weights = weights.toArray(Complex[]::new);
    products = new Complex[weights.size()];
    Arrays.setAll(products, j -> weights.get(j).multiply(values.get(j)));
  }

  int degree() {
    return (int) Arrays.stream(support).filter(s -> s.getImaginary() != 0).count()
        + support.length
        - 1;
  }

  /** r(s), away from the support points. */
  Complex at(Complex s) {
    return sum(products, s).divide(sum(weights, s));
  }

  /** The size of the residue at a pole. */
  double residue(Complex pole) {
    Complex slope = Complex.ZERO;
    for (int j = 0; j < support.length; j++) {
      slope = slope.add(over(weights[j], pole.subtract(support[j])));
      if (support[j].getImaginary() != 0) {
        slope = slope.add(over(weights[j].conjugate(), pole.subtract(support[j].conjugate())));
      }
    }
    return sum(products, pole).abs() / slope.abs();
  }

  private static Complex over(Complex weight, Complex distance) {
    return weight.divide(distance.multiply(distance));
  }

  private Complex sum(Complex[] coefficients, Complex s) {
    double real = 0;
    double imaginary = 0;
    for (int j = 0; j < support.length; j++) {
      for (int side = support[j].getImaginary() == 0 ? 1 : -1; side <= 1; side += 2) {
        double x = s.getReal() - support[j].getReal();
        double y = s.getImaginary() - side * support[j].getImaginary();
        double a = coefficients[j].getReal();
        double b = side * coefficients[j].getImaginary();
        double inverse = 1 / (x * x + y * y);
        real += (a * x + b * y) * inverse;
        imaginary += (b * x - a * y) * inverse;
      }
    }
    return new Complex(real, imaginary);
  }

  /**
   * The zeros of the denominator. In t = 1/(s − centre) it is 1 + Σ b_j/(t − t_j), up to a factor,
   * whose zeros are the eigenvalues of diag(t_j) − b 1ᵀ. A mirrored pair makes a real 2 × 2 block.
   */
  List<Complex> poles(double centre) {
    int size = degree() + 1;
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    double[] b = new double[size];
    double[] ones = new double[size];
    double constant = -sum(weights, new Complex(centre)).getReal();
    for (int j = 0, row = 0; j < support.length; j++, row++) {
      Complex t = support[j].subtract(centre).reciprocal();
      Complex residue = weights[j].multiply(t).multiply(t).divide(constant);
      matrix.set(row, row, t.getReal());
      b[row] = residue.getReal();
      ones[row] = support[j].getImaginary() == 0 ? 1 : 2;
      if (support[j].getImaginary() != 0) {
        matrix.set(row, row + 1, -t.getImaginary());
        matrix.set(row + 1, row, t.getImaginary());
        matrix.set(row + 1, row + 1, t.getReal());
        b[++row] = residue.getImaginary();
      }
    }
    CommonOps_DDRM.multAdd(
        -1, DMatrixRMaj.wrap(size, 1, b), DMatrixRMaj.wrap(1, size, ones), matrix);
    var eigen = DecompositionFactory_DDRM.eig(size, false, false);
    if (!Double.isFinite(Vectors.largest(matrix.data)) || !eigen.decompose(matrix)) {
      return List.of();
    }
    return IntStream.range(0, size)
        .mapToObj(eigen::getEigenvalue)
        .map(t -> new Complex(t.real, t.imaginary).reciprocal().add(centre))
        .filter(s -> Double.isFinite(s.abs()))
        .toList();
  }
}
