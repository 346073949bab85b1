package org.litinversion.kernel.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.internal.linear.Vectors;

class UnevenRowsTest {
  private static double truth(double sigmaR) {
    return 1 / (Math.pow(sigmaR - 15, 2) + 150);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theNoiseOfCrowdedRowsIsNotCarriedAcrossAGap(int seed) {
    double[] sigmaR =
        DoubleStream.concat(
                Arrays.stream(new Interval(0, 10).points(101)),
                Arrays.stream(new Interval(15, 70).points(12)))
            .toArray();
    Random random = new Random(seed);
    double[] values =
        Arrays.stream(sigmaR).map(x -> truth(x) * (1 + 0.002 * random.nextGaussian())).toArray();
    Response curve =
        Smoothing.of(
            Transform.of(sigmaR, 5, values).withErrors(Vectors.scaled(0.002, values)),
            OptionalDouble.of(0.002),
            (columns, target, cutoff) ->
                new QRDecomposition(MatrixUtils.createRealMatrix(columns).transpose())
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(target))
                    .toArray());
    for (double at : new Interval(0, 65).points(131)) {
      assertThat(curve.at(at)).isCloseTo(truth(at), withinPercentage(2));
    }
  }
}
