package org.litinversion.jmh;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.LeastSquares;
import org.litinversion.kernel.internal.linear.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each piece of linear algebra that lit has of its own, beside the library's. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class LinearAlgebra {
  private static final int ROWS = 440;
  private static final int COLUMNS = 250;

  @Param({"lit", "library"})
  String by = "";

  private final double[][] columns = new double[COLUMNS][];
  private final DMatrixRMaj transposed;
  private final double[] target;
  private final double[] coefficients;

  /** Random data of the size of a wavelet fit. */
  public LinearAlgebra() {
    Random random = new Random(1);
    Arrays.setAll(columns, j -> random.doubles(ROWS, -1, 1).toArray());
    transposed = new DMatrixRMaj(columns);
    target = random.doubles(ROWS).toArray();
    coefficients = random.doubles(COLUMNS).toArray();
  }

  private boolean ours() {
    return by.equals("lit");
  }

  @Benchmark
  public double dot() {
    return ours()
        ? Vectors.dot(target, columns[0])
        : VectorVectorMult_DDRM.innerProd(
            DMatrixRMaj.wrap(ROWS, 1, target), DMatrixRMaj.wrap(ROWS, 1, columns[0]));
  }

  @Benchmark
  public Object project() {
    return ours()
        ? Vectors.project(columns, target)
        : CommonOps_DDRM.mult(transposed, DMatrixRMaj.wrap(ROWS, 1, target), null);
  }

  @Benchmark
  public Object combine() {
    return ours()
        ? Vectors.combine(coefficients, columns)
        : CommonOps_DDRM.multTransA(transposed, DMatrixRMaj.wrap(COLUMNS, 1, coefficients), null);
  }

  @Benchmark
  public Object pivotedQr() {
    return ours()
        ? LeastSquares.pivotedQr().fit(columns, target, 1e-12)
        : DecompositionFactory_DDRM.qrp(ROWS, COLUMNS)
            .decompose(CommonOps_DDRM.transpose(transposed, null));
  }

  @Benchmark
  public Object gaussLegendre() {
    return ours()
        ? Grid.gaussLegendre(-1, 1, COLUMNS)
        : new GaussIntegratorFactory().legendre(COLUMNS);
  }

  @Benchmark
  public Object tridiagonal() {
    double[] beta = Arrays.copyOf(columns[0], ROWS - 1);
    return ours() ? Spectrum.ofLanczos(target, beta).lines() : new EigenDecomposition(target, beta);
  }
}
