package org.litinversion.api.internal.data;

import java.util.stream.IntStream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Data;
import org.litinversion.api.ImaginaryTime;

/** What data that are no table must state of themselves. */
public final class Stated {
  private Stated() {}

  /** The standard deviations, from the covariance if they are not given beside it. */
  public static double[] errors(Data data) {
    return data.errors()
        .orElseGet(
            () -> {
              double[][] matrix = data.covariance().orElseThrow();
              return IntStream.range(0, matrix.length)
                  .mapToDouble(i -> Math.sqrt(matrix[i][i]))
                  .toArray();
            });
  }

  /** Whether lit found the errors itself, since none were given. */
  public static boolean lacksErrors(Data data) {
    return (data instanceof ImaginaryTime correlator && !correlator.hasStatedErrors())
        || (data instanceof ChebyshevMoments moments && !moments.hasStatedErrors());
  }
}
