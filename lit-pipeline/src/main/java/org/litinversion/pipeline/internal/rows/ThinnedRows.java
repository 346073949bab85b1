package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.errors.Whitening;

/** The rows that an audit takes, with their whitening. Leaving rows out leaves a true χ². */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ThinnedRows(int[] taken, Transform transform, Whitening whitening) {
  /** No result is held to less than this share of L, which quadrature reaches. */
  private static final double FINEST = 1e-7;

  /** The rows times the σ_I that they span stay within this, which is quicker than any fit. */
  private static final double MOST_WORK = 1e5;

  /** The error of each row of a problem. */
  public static double[] errors(Problem problem) {
    double[] envelope = ErrorModel.envelope(problem.transform());
    double[] errors = ErrorModel.of(problem).errors();
    Arrays.setAll(errors, i -> Math.max(errors[i], FINEST * envelope[i]));
    return errors;
  }

  /** The rows by which a result is judged, thinned evenly if they are very many. */
  public static ThinnedRows of(Result result) {
    double[] errors = errors(result.problem());
    int[] all = CountedRows.of(result.problem().transform(), result.trusted());
    Transform data = result.problem().transform();
    double widths = Math.max(1, result.problem().span().length() / data.sigmaI());
    int stride = (int) Math.ceil(all.length * widths / MOST_WORK);
    int[] taken =
        IntStream.range(0, all.length).filter(k -> k % stride == 0).map(k -> all[k]).toArray();
    Transform few = data.withoutRealPart().select(i -> Arrays.binarySearch(taken, i) >= 0);
    if (data.hasCovariance()) {
      return new ThinnedRows(taken, few, Whitening.ofCovariance(few));
    }
    // The correlations between the rows that are left out multiply.
    double[] each = DataErrors.of(result.problem()).correlations();
    double[] kept = new double[taken.length];
    for (int k = 1; k < kept.length; k++) {
      kept[k] = Arrays.stream(each, taken[k - 1] + 1, taken[k] + 1).reduce(1, (a, b) -> a * b);
    }
    return new ThinnedRows(taken, few, Whitening.of(select(taken, errors), kept));
  }

  /** The values of these rows, out of those of all. */
  public double[] of(double[] all) {
    return select(taken, all);
  }

  private static double[] select(int[] taken, double[] all) {
    return Arrays.stream(taken).mapToDouble(i -> all[i]).toArray();
  }
}
