package org.litinversion.validation.internal.scores;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.litinversion.api.Band;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.truth.Truths;

/**
 * How a result compares with the truth, which is folded as the result is.
 *
 * @param error the L2 norm of the error, relative to the truth's
 * @param largestError the largest relative error where the truth matters
 * @param coverage the share of those energies at which the band holds the truth
 * @param width the L2 norm of the band's half-width, relative to the error's, unless that is zero
 */
public record Accuracy(
    double error, double largestError, OptionalDouble coverage, OptionalDouble width) {
  /** Some ten points for each σ_I of the longest range. */
  public static final int SAMPLES = 201;

  /** At two or more ascending energies, each of which counts by the length that it stands for. */
  public static Accuracy of(Result result, Response known, double[] omega) {
    double[] truth = Truths.alike(result, known, omega);
    double[] found = result.response().at(omega);
    double[] lengths = lengths(omega);
    int[] seen = Truths.mattering(truth);
    double error = Vectors.relativeDistance(weighted(found, lengths), weighted(truth, lengths));
    double largest = Vectors.largest(Vectors.select(Truths.relativeErrors(found, truth), seen));
    if (result.band().isEmpty() || seen.length == 0) {
      return new Accuracy(error, largest, OptionalDouble.empty(), OptionalDouble.empty());
    }
    Band band = result.band().get();
    double[] lower = band.lower().at(omega);
    double[] upper = band.upper().at(omega);
    double held =
        Arrays.stream(seen)
            .filter(i -> lower[i] <= truth[i] && truth[i] <= upper[i])
            .mapToDouble(i -> lengths[i])
            .sum();
    double coverage = held / Arrays.stream(seen).mapToDouble(i -> lengths[i]).sum();
    Vectors.addScaled(upper, -1, lower);
    double width =
        Vectors.norm(weighted(upper, lengths)) / Vectors.norm(weighted(truth, lengths)) / 2 / error;
    return new Accuracy(
        error,
        largest,
        OptionalDouble.of(coverage),
        Double.isFinite(width) ? OptionalDouble.of(width) : OptionalDouble.empty());
  }

  /** The mean gap to the neighbours, so that all points of an even grid count alike. */
  private static double[] lengths(double[] omega) {
    double[] lengths = new double[omega.length];
    for (int i = 0; i < omega.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(omega.length - 1, i + 1);
      lengths[i] = (omega[after] - omega[before]) / (after - before);
    }
    // A range of one energy has no lengths.
    if (Vectors.largest(lengths) == 0) {
      Arrays.fill(lengths, 1);
    }
    return lengths;
  }

  private static double[] weighted(double[] values, double[] lengths) {
    double longest = Vectors.largest(lengths);
    double[] products = new double[values.length];
    Arrays.setAll(products, i -> values[i] * Math.sqrt(lengths[i] / longest));
    return products;
  }
}
