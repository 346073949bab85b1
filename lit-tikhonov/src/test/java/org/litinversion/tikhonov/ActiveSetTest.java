package org.litinversion.tikhonov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a search through every subset of the bounds. */
class ActiveSetTest {
  private static final int SIZE = 5;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theStepIsTheShortestThatMeetsEveryBoundFromAnyGuess(int seed) {
    Random random = new Random(seed);
    double[][] normals = new double[SIZE][];
    Arrays.setAll(normals, j -> random.doubles(SIZE, -1, 1).toArray());
    double[] free = random.doubles(SIZE, -1, 0.5).toArray();
    double[] shortest = shortest(normals, free);
    for (List<Integer> guess : List.of(List.<Integer>of(), List.of(4, 0, 2))) {
      ActiveSet active = new ActiveSet(normals, free);
      assertThat(active.settle(guess)).isTrue();
      assertThat(active.step()).containsExactly(shortest, within(1e-14));
    }
  }

  private static double[] shortest(double[][] normals, double[] free) {
    RealMatrix all = MatrixUtils.createRealMatrix(normals);
    return IntStream.range(1, 1 << SIZE)
        .mapToObj(
            subset -> {
              int[] held = IntStream.range(0, SIZE).filter(j -> (subset >> j) % 2 == 1).toArray();
              return new SingularValueDecomposition(
                      all.getSubMatrix(held, IntStream.range(0, SIZE).toArray()))
                  .getSolver()
                  .solve(
                      MatrixUtils.createRealVector(
                          Arrays.stream(held).mapToDouble(j -> -free[j]).toArray()));
            })
        .filter(
            step ->
                all.operate(step).add(MatrixUtils.createRealVector(free)).getMinValue() > -1e-10)
        .min(Comparator.comparingDouble(RealVector::getNorm))
        .orElseThrow()
        .toArray();
  }

  @Test
  void aBoundFixesTheSquareOfItsDirectionCosines() {
    ActiveSet active = new ActiveSet(new double[][] {{3, 4}, {1, 0}}, new double[] {-5, 1});
    assertThat(active.settle(List.of())).isTrue();
    assertThat(new double[] {active.fixedShare(0), active.fixedShare(1)})
        .containsExactly(new double[] {0.36, 0.64}, within(1e-15));
  }
}
