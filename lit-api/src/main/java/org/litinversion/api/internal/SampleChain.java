package org.litinversion.api.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Successive samples, seen through a few series of mean 0 and variance 1: the smoothest cosine
 * modes of a sample. A response reaches those, and in a Markov chain they are the slowest.
 */
public final class SampleChain {
  /** About twice as many as the numbers that a correlator fixes. */
  private static final int MODES = 16;

  /** Chance gives one of these modes so many deviations about once in a hundred times. */
  private static final double SIGNIFICANT = 3.3;

  private final List<double[]> series;
  private final int length;

  private SampleChain(List<double[]> series, int length) {
    this.series = series;
    this.length = length;
  }

  /** Of samples whose columns have these means and positive sizes. */
  public static SampleChain of(double[][] samples, double[] mean, double[] sizes) {
    double[][] modes = new double[Math.min(MODES, mean.length)][];
    Arrays.setAll(modes, k -> Cosines.mode(k, mean.length));
    double[][] series = new double[modes.length][samples.length];
    double[] relative = new double[mean.length];
    for (int t = 0; t < samples.length; t++) {
      for (int i = 0; i < mean.length; i++) {
        relative[i] = (samples[t][i] - mean[i]) / sizes[i];
      }
      for (int k = 0; k < modes.length; k++) {
        series[k][t] = dot(modes[k], relative, 0);
      }
    }
    return standardised(series, samples.length);
  }

  private static SampleChain standardised(double[][] all, int length) {
    for (double[] values : all) {
      double mean = Arrays.stream(values).sum() / length;
      Arrays.setAll(values, t -> values[t] - mean);
    }
    double largest = Arrays.stream(all).mapToDouble(one -> dot(one, one, 0)).max().orElse(0);
    // A mode that a symmetry empties holds only rounding.
    List<double[]> live =
        Arrays.stream(all).filter(one -> dot(one, one, 0) > Math.ulp(largest)).toList();
    for (double[] values : live) {
      double size = Math.sqrt(dot(values, values, 0) / length);
      Arrays.setAll(values, t -> values[t] / size);
    }
    return new SampleChain(live, length);
  }

  private static double dot(double[] x, double[] y, int lag) {
    double sum = 0;
    for (int t = lag; t < x.length; t++) {
      sum += x[t] * y[t - lag];
    }
    return sum;
  }

  /** With every two neighbours averaged. */
  public SampleChain halved() {
    double[][] halves = new double[series.size()][length / 2];
    for (int k = 0; k < halves.length; k++) {
      double[] whole = series.get(k);
      Arrays.setAll(halves[k], t -> whole[2 * t] + whole[2 * t + 1]);
    }
    return standardised(halves, length / 2);
  }

  /** The mean autocorrelation of some series, less the −1/N that subtracting their mean gives. */
  private double correlation(List<double[]> some, int lag) {
    double sum = 0;
    for (double[] values : some) {
      sum += dot(values, values, lag) / (length - lag) + 1.0 / (length - 1);
    }
    return some.isEmpty() ? 0 : sum / some.size();
  }

  /** All series, or the slowest alone if it stands out from them. */
  private List<double[]> telling() {
    double most = correlation(series, 1) + SIGNIFICANT / Math.sqrt(length);
    List<double[]> chosen = series;
    for (double[] values : series) {
      double own = correlation(List.of(values), 1);
      if (own > most) {
        most = own;
        chosen = List.of(values);
      }
    }
    return chosen;
  }

  /** Whether neighbours are more alike than chance makes them. */
  public boolean isCorrelated() {
    List<double[]> some = telling();
    // Series that move together count as fewer.
    double overlap = 0;
    for (double[] one : some) {
      for (double[] other : some) {
        overlap += Math.pow(dot(one, other, 0) / length / some.size(), 2);
      }
    }
    return correlation(some, 1) > SIGNIFICANT * Math.sqrt(overlap / length);
  }

  /** The autocorrelation at the lags 1, 2 and so on, for as long as it is positive. */
  public double[] autocorrelation() {
    List<double[]> some = telling();
    return IntStream.range(1, length / 2)
        .mapToDouble(lag -> correlation(some, lag))
        .takeWhile(value -> value > 0)
        .toArray();
  }
}
