package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.litinversion.api.InversionException;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The AAA algorithm of Nakatsukasa, Sète and Trefethen (SIAM J. Sci. Comput. 40, A1494, 2018), with
 * relative errors, for a function that is real on the real axis.
 */
final class Aaa {

  /** A fit, and its largest relative error on the samples. */
  record Step(Barycentric function, double error) {}

  private final Complex[] points;
  private final Complex[] values;
  private final double[] sizes;
  private final List<Integer> chosen = new ArrayList<>();

  /** One for each real weight: the Loewner matrix's real parts, then its imaginary ones. */
  private final List<double[]> columns = new ArrayList<>();

  private Aaa(Complex[] points, Complex[] values) {
    this.points = points;
    this.values = values;
    sizes = Arrays.stream(values).mapToDouble(Complex::abs).toArray();
  }

  /**
   * Fits of rising degree to samples of which the first, and only that, lies on the real axis.
   *
   * @param even whether the first is a support point, which makes every degree even
   * @param tolerance the relative error at which the fits end
   */
  static List<Step> fits(
      Complex[] points, Complex[] values, boolean even, int steps, double tolerance) {
    Aaa aaa = new Aaa(points, values);
    if (even) {
      aaa.choose(0);
    }
    Complex mean =
        new Complex(Arrays.stream(values).mapToDouble(Complex::getReal).average().orElseThrow());
    double[] errors = aaa.errors(s -> mean);
    List<Step> fits = new ArrayList<>();
    while (fits.size() < steps && Vectors.largest(errors) > tolerance) {
      double[] last = errors;
      aaa.choose(
          IntStream.range(1, last.length)
              .reduce((a, b) -> last[b] > last[a] ? b : a)
              .orElseThrow());
      Barycentric function = aaa.solve();
      errors = aaa.errors(function::at);
      if (!Double.isFinite(Vectors.largest(errors))) {
        break;
      }
      fits.add(new Step(function, Vectors.largest(errors)));
    }
    return fits;
  }

  private double[] errors(UnaryOperator<Complex> fit) {
    double[] errors = new double[points.length];
    Arrays.setAll(
        errors,
        i -> chosen.contains(i) ? 0 : fit.apply(points[i]).subtract(values[i]).abs() / sizes[i]);
    return errors;
  }

  private void choose(int j) {
    chosen.add(j);
    int count = points.length;
    double[] ofReal = new double[2 * count];
    double[] ofImaginary = new double[2 * count];
    for (int i = 0; i < count; i++) {
      if (!chosen.contains(i)) {
        Complex direct = quotient(i, points[j], values[j]);
        Complex mirrored =
            j == 0 ? Complex.ZERO : quotient(i, points[j].conjugate(), values[j].conjugate());
        ofReal[i] = direct.getReal() + mirrored.getReal();
        ofReal[count + i] = direct.getImaginary() + mirrored.getImaginary();
        ofImaginary[i] = mirrored.getImaginary() - direct.getImaginary();
        ofImaginary[count + i] = direct.getReal() - mirrored.getReal();
      }
    }
    for (double[] column : columns) {
      column[j] = 0;
      column[count + j] = 0;
    }
    columns.addAll(j == 0 ? List.of(ofReal) : List.of(ofReal, ofImaginary));
  }

  private Complex quotient(int i, Complex point, Complex value) {
    return values[i].subtract(value).divide(points[i].subtract(point)).divide(sizes[i]);
  }

  private Barycentric solve() {
    double[] lengths =
        columns.stream().mapToDouble(c -> Math.max(Double.MIN_NORMAL, Vectors.norm(c))).toArray();
    double[][] units = new double[lengths.length][];
    Arrays.setAll(units, k -> Vectors.scaled(1 / lengths[k], columns.get(k)));
    double[] weakest = weakestDirection(units);
    Arrays.setAll(weakest, k -> weakest[k] / lengths[k]);
    List<Complex> weights = new ArrayList<>();
    int next = 0;
    for (int j : chosen) {
      weights.add(new Complex(weakest[next++], j == 0 ? 0 : weakest[next++]));
    }
    return new Barycentric(
        chosen.stream().map(j -> points[j]).toList(),
        chosen.stream().map(j -> values[j]).toList(),
        weights);
  }

  /**
   * The right singular vector of the least singular value. A QR step first makes the matrix small.
   */
  private static double[] weakestDirection(double[][] columns) {
    DMatrixRMaj tall = CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null);
    var qr = DecompositionFactory_DDRM.qr(tall.numRows, tall.numCols);
    DMatrixRMaj small = qr.decompose(tall.copy()) ? qr.getR(null, true) : tall;
    var svd = DecompositionFactory_DDRM.svd(small.numRows, small.numCols, false, true, true);
    if (!Double.isFinite(Vectors.largest(small.data)) || !svd.decompose(small)) {
      throw new InversionException("the singular value decomposition did not converge");
    }
    double[] values = svd.getSingularValues();
    int least =
        IntStream.range(0, columns.length)
            .reduce((a, b) -> values[b] < values[a] ? b : a)
            .orElseThrow();
    return CommonOps_DDRM.extractRow(svd.getV(null, true), least, null).data;
  }
}
