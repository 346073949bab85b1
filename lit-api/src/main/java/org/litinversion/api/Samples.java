package org.litinversion.api;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.SampleChain;
import org.litinversion.api.internal.Words;

/**
 * What successive Monte Carlo samples say: their mean, its covariance, and how many of them are
 * independent. These make data under any kernel, as in
 *
 * <pre>{@code
 * ImaginaryTime.laplace(tau, samples.mean())
 *     .withCovariance(samples.covariance(), samples.independent())
 * }</pre>
 */
public final class Samples {
  /** Binning leaves at least this many bins, which fix a variance to 14%. */
  private static final int FEWEST_BINS = 100;

  /** It also leaves this many for each point, since fewer make a covariance too noisy. */
  private static final int BINS_PER_POINT = 4;

  /** A chain of fewer autocorrelation times than this does not show how long they are. */
  private static final int SHORTEST = 20;

  private final int count;
  private final int binSize;
  private final int independent;
  private final double time;
  private final double[] mean;
  private final double[][] covariance;

  private Samples(
      int count, int binSize, int independent, double time, double[] mean, double[][] covariance) {
    this.count = count;
    this.binSize = binSize;
    this.independent = independent;
    this.time = time;
    this.mean = mean;
    this.covariance = covariance;
  }

  /**
   * Of two or more samples of equal weight, one a row, in the order in which they were drawn.
   * Neighbours are binned while they are correlated and enough bins remain. An autocorrelation ρ
   * that is left multiplies the covariance by 1 + 2 Σ ρ, and divides the number of bins by 1 + 2 Σ
   * ρ². The rows are not kept.
   */
  public static Samples of(double[][] rows) {
    requireRectangle(rows);
    int count = rows.length;
    double[] mean = mean(rows, 0, count);
    double[] errors = naiveErrors(rows, mean);
    SampleChain chain = SampleChain.of(rows, mean, errors);
    int fewest = Math.max(FEWEST_BINS, BINS_PER_POINT * mean.length);
    int size = 1;
    // A slow drift may show only in long bins, so every length is looked at.
    SampleChain level = chain;
    for (int length = 1; length == 1 || count / length >= fewest; length *= 2) {
      SampleChain next = level.halved();
      if (level.isCorrelated()) {
        boolean room = count / (2 * length) >= fewest;
        size = room ? 2 * length : length;
        chain = room ? next : level;
      }
      level = next;
    }
    int bins = count / size;
    double[] left = chain.autocorrelation();
    // The last term restores what the scatter about the chain's own mean cannot show.
    double growth = (1 + 2 * Arrays.stream(left).sum()) * (1 + 2.0 * left.length / bins);
    double redundancy = 1 + 2 * Arrays.stream(left).map(rho -> rho * rho).sum();
    double[][] covariance = scatter(rows, size, growth * size / count / (bins - 1));
    double time = 0;
    for (int i = 0; i < mean.length; i++) {
      time += covariance[i][i] / errors[i] / errors[i] / (2 * mean.length);
    }
    int independent = (int) Math.max(2, Math.round(bins / redundancy));
    return new Samples(count, size, independent, time, mean, covariance);
  }

  private static void requireRectangle(double[][] rows) {
    Require.that(
        rows.length > 1,
        (rows.length == 0 ? "there are no samples" : "a single sample has no errors")
            + "; give at least two, one a row");
    int points = rows[0].length;
    Require.that(points > 0, "the samples hold no values");
    Limit.COVARIANCE_ROWS.require(points, InvalidInputException::new);
    for (int t = 0; t < rows.length; t++) {
      if (rows[t].length != points) {
        throw new InvalidInputException(
            "the samples are ragged: sample %d has %d values, and the first has %d"
                .formatted(t + 1, rows[t].length, points));
      }
      for (double value : rows[t]) {
        if (!Double.isFinite(value)) {
          throw new InvalidInputException("sample " + (t + 1) + " holds " + value);
        }
      }
    }
  }

  /** Sums differences from the first, so that a constant column has exactly its value. */
  private static double[] mean(double[][] rows, int from, int to) {
    double[] first = rows[from];
    double[] mean = new double[first.length];
    for (int t = from + 1; t < to; t++) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += rows[t][i] - first[i];
      }
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] = first[i] + mean[i] / (to - from);
    }
    return mean;
  }

  /** The errors of the mean if the samples were independent. */
  private static double[] naiveErrors(double[][] rows, double[] mean) {
    double[] errors = new double[mean.length];
    for (double[] row : rows) {
      for (int i = 0; i < errors.length; i++) {
        errors[i] += (row[i] - mean[i]) * (row[i] - mean[i]);
      }
    }
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.sqrt(errors[i] / rows.length / (rows.length - 1));
      if (!(errors[i] > 0 && Double.isFinite(errors[i]))) {
        int column = i;
        throw new InvalidInputException(
            "column "
                + (i + 1)
                + " of the samples "
                + (Arrays.stream(rows).allMatch(row -> row[column] == mean[column])
                    ? "is constant, so it has no error; leave it out"
                    : "has a variance beyond the range of a double; change its unit"));
      }
    }
    return errors;
  }

  /** A factor times the sum of the outer products of the whole bins, about their mean. */
  private static double[][] scatter(double[][] rows, int size, double factor) {
    int end = rows.length / size * size;
    double[] centre = mean(rows, 0, end);
    double[][] sums = new double[centre.length][centre.length];
    for (int from = 0; from < end; from += size) {
      double[] bin = mean(rows, from, from + size);
      for (int i = 0; i < bin.length; i++) {
        bin[i] -= centre[i];
        addScaled(sums[i], factor * bin[i], bin, i);
      }
    }
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < i; j++) {
        sums[j][i] = sums[i][j];
      }
    }
    return sums;
  }

  private static void addScaled(double[] sum, double factor, double[] terms, int last) {
    for (int j = 0; j <= last; j++) {
      sum[j] += factor * terms[j];
    }
  }

  /** The number of samples. */
  public int count() {
    return count;
  }

  /** The mean of all samples at each point. */
  public double[] mean() {
    return mean.clone();
  }

  /** The covariance of that mean. */
  public double[][] covariance() {
    return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
  }

  /** The number of independent samples that would give as precise a covariance. */
  public int independent() {
    return independent;
  }

  /** The number of successive samples in a bin; 1 if they were not binned. */
  public int binSize() {
    return binSize;
  }

  /**
   * The integrated autocorrelation time in samples, ½ + Σ ρ, as a mean over the points. The
   * variance of the mean is twice this times that of independent samples.
   */
  public double autocorrelationTime() {
    return time;
  }

  /** Any reason to doubt the covariance. */
  public List<Warning> warnings() {
    return count >= SHORTEST * time
        ? List.of()
        : List.of(
            new Warning(
                "samples-correlated",
                "the samples span only "
                    + Words.brief(count / time)
                    + " autocorrelation times, so their errors may be far too small. Run longer,"
                    + " and leave out the samples from before equilibrium"));
  }
}
