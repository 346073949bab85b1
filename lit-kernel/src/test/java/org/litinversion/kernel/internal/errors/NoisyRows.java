package org.litinversion.kernel.internal.errors;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.litinversion.api.Transform;

/** Two smooth peaks under σ_I = 1, at twenty rows for each width, with known noise. */
final class NoisyRows {
  static final double STEP = 0.05;

  private NoisyRows() {}

  static double exact(double x) {
    return 1 / (Math.pow(x - 3, 2) + 4) + 1 / (Math.pow(x - 14, 2) + 9);
  }

  /** The noise has a deviation that depends on L, and the correlation exp(−distance/length). */
  static Transform of(int rows, DoubleUnaryOperator deviation, double length) {
    Random random = new Random(1);
    double[] x = IntStream.range(0, rows).mapToDouble(i -> STEP * i).toArray();
    double[] values = new double[rows];
    double kept = Math.exp(-STEP / length);
    double noise = random.nextGaussian();
    for (int i = 0; i < rows; i++) {
      noise = kept * noise + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      values[i] = exact(x[i]) + deviation.applyAsDouble(exact(x[i])) * noise;
    }
    return Transform.of(x, 1, values);
  }

  static double[] each(Transform data, DoubleUnaryOperator ofL) {
    return Arrays.stream(data.sigmaR()).map(NoisyRows::exact).map(ofL).toArray();
  }
}
