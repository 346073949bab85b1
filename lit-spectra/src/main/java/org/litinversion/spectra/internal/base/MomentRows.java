package org.litinversion.spectra.internal.base;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.litinversion.api.InversionException;
import org.litinversion.kernel.internal.conventions.Conventions;

/**
 * The moments of some lines as data for the response at even nodes in t. Lines are a quadrature
 * rule, and the rule's error counts as noise.
 */
final class MomentRows {
  /** Enough for the structure that a smooth fit can show; rational fits find what is finer. */
  static final int COUNT = 40;

  /** The midpoint rule on these is exact for a moment of a response with twice as many waves. */
  static final int NODES = 3 * COUNT;

  /** Aliasing sets in as this power of the order. */
  private static final int STEEPNESS = 5;

  /** A line's error reaches this far in t, and further by half its gap. */
  private static final double REACH = 0.1;

  /**
   * A guess at the rule's error.
   *
   * @param onset the order times the gap at which aliasing is complete; 2 for an even comb
   * @param shift how far lines are displaced, as a share of their gap, roughly
   */
  record Flaw(double onset, double shift) {}

  /**
   * The moments in units of their error.
   *
   * @param kernel for each moment, what a unit of R at each node adds to it
   * @param logVolume ln √det of the covariance
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Whitened(double[][] kernel, double[] values, double logVolume) {}

  private final Angles lines;
  private final double[] moments;
  private final double[][] cosines;

  /** At each node, the variance of the lines' errors and their mean gap. */
  private final double[] variance;

  private final double[] gaps;

  private MomentRows(
      Angles lines, double[] moments, double[][] cosines, double[] variance, double[] gaps) {
    this.lines = lines;
    this.moments = moments;
    this.cosines = cosines;
    this.variance = variance;
    this.gaps = gaps;
  }

  static MomentRows of(Angles lines) {
    double[] variance = new double[NODES];
    double[] gaps = new double[NODES];
    double[] shape = new double[NODES];
    for (int i = 0; i < lines.size(); i++) {
      double width = Math.hypot(REACH, lines.gap(i) / 2);
      double sum = 0;
      for (int q = 0; q < NODES; q++) {
        double z = (node(q) - lines.place(i)) / width;
        shape[q] = Math.exp(-z * z / 2);
        sum += shape[q];
      }
      double square = lines.share(i) * lines.share(i);
      for (int q = 0; q < NODES; q++) {
        double here = square * shape[q] / sum;
        variance[q] += here;
        gaps[q] += here * lines.gap(i);
      }
    }
    Arrays.setAll(gaps, q -> gaps[q] / variance[q]);
    double[][] cosines = new double[NODES][];
    Arrays.setAll(cosines, q -> Angles.cosines(node(q), COUNT));
    return new MomentRows(lines, lines.moments(COUNT), cosines, variance, gaps);
  }

  static double node(int q) {
    return (q + 0.5) / NODES;
  }

  /** The node's share of dx. */
  double weight(int q) {
    return lines.stretch(node(q)) / NODES;
  }

  Whitened under(Flaw flaw) {
    DMatrixRMaj errors = new DMatrixRMaj(COUNT, NODES);
    DMatrixRMaj rows = new DMatrixRMaj(COUNT, NODES + 1);
    for (int q = 0; q < NODES; q++) {
      double weight = weight(q);
      for (int j = 0; j < COUNT; j++) {
        double v = j * gaps[q] / flaw.onset;
        double gain = highPass(v, STEEPNESS) + flaw.shift * flaw.shift * highPass(v, 1);
        errors.set(j, q, Math.sqrt(gain * variance[q]) * cosines[q][j]);
        rows.set(j, q, weight * cosines[q][j]);
      }
    }
    DMatrixRMaj covariance = CommonOps_DDRM.multTransB(errors, errors, null);
    for (int j = 0; j < COUNT; j++) {
      // A basis misplaces the interaction too, so no moment is exact.
      covariance.add(j, j, Conventions.UNSEEN * Conventions.UNSEEN);
      rows.set(j, NODES, moments[j]);
    }
    var cholesky = DecompositionFactory_DDRM.chol(COUNT, true);
    if (!cholesky.decompose(covariance)) {
      throw new InversionException("the errors of the spectrum's moments are not finite");
    }
    DMatrixRMaj factor = cholesky.getT(null);
    TriangularSolver_DDRM.solveL(factor.data, rows.data, COUNT, NODES + 1);
    double[][] kernel = new double[COUNT][];
    Arrays.setAll(
        kernel, j -> Arrays.copyOfRange(rows.data, rows.getIndex(j, 0), rows.getIndex(j, NODES)));
    return new Whitened(
        kernel,
        CommonOps_DDRM.extractColumn(rows, NODES, null).data,
        IntStream.range(0, COUNT).mapToDouble(j -> Math.log(factor.get(j, j))).sum());
  }

  /** The power that Butterworth's filter of some order passes. */
  private static double highPass(double v, int order) {
    double power = 1;
    for (int n = 0; n < order; n++) {
      power *= v * v;
    }
    return power / (1 + power);
  }
}
