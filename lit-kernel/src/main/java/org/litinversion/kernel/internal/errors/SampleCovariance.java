package org.litinversion.kernel.internal.errors;

import java.util.OptionalInt;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.litinversion.api.Data;
import org.litinversion.api.internal.Cosines;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The covariance of a mean, as estimated from N independent samples. Its small eigenvalues are too
 * small, and vanish beyond rank N − 1, so it must not be inverted as it is.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SampleCovariance(double[][] matrix, int samples) {
  /** An error is averaged with this many to either side, over which it changes about evenly. */
  private static final int NEIGHBOURS = 4;

  /** A covariance as a fit may invert it: the same one, unless it comes from samples. */
  public static double[][] forFits(double[][] matrix, OptionalInt samples) {
    return samples.isEmpty() ? matrix : new SampleCovariance(matrix, samples.getAsInt()).shrunk();
  }

  /**
   * The factor on errors from N samples that makes the χ² region of some confidence true in k &lt;
   * N directions. It is the root of Hotelling's T² = k (N − 1)/(N − k) F(k, N − k) over χ².
   */
  public static double widening(int directions, int samples, double confidence) {
    double ratio =
        new FDistribution(null, directions, samples - directions)
            .inverseCumulativeProbability(confidence);
    double chi2 =
        new ChiSquaredDistribution(null, directions).inverseCumulativeProbability(confidence);
    return Math.sqrt(ratio * directions * (samples - 1.0) / (samples - directions) / chi2);
  }

  /** The factor on one error of some data that chance all but never exceeds; 1 without samples. */
  public static double widening(Data data) {
    return data.samples().isPresent()
        ? widening(1, data.samples().getAsInt(), 1 - Chance.LEVEL)
        : 1;
  }

  /** The standard deviation of each row. */
  public double[] errors() {
    double[] errors = new double[matrix.length];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.sqrt(matrix[i][i]);
    }
    return errors;
  }

  /**
   * The same without most of their own noise, which would favour the rows that happen to scatter
   * least. None moves by more than twice its relative error, 1/√(2(N − 1)).
   */
  public double[] smoothErrors() {
    double[] errors = errors();
    double[] smooth = new double[errors.length];
    double most = Math.sqrt(2.0 / (samples - 1));
    for (int i = 0; i < smooth.length; i++) {
      int reach = Math.min(NEIGHBOURS, Math.min(i, smooth.length - 1 - i));
      double shift = 0;
      for (int j = i - reach; j <= i + reach; j++) {
        shift += Math.log(errors[j] / errors[i]) / (2 * reach + 1);
      }
      smooth[i] = errors[i] * Math.exp(Math.max(-most, Math.min(most, shift)));
    }
    return smooth;
  }

  /** The mean correlation of a row with the next, from 0 to just below 1. */
  public double neighbourCorrelation() {
    double[] errors = errors();
    double sum = 0;
    for (int i = 1; i < errors.length; i++) {
      sum += matrix[i][i - 1] / errors[i] / errors[i - 1];
    }
    // One more pair that shares nothing, with the weight of one sample.
    return Math.max(0, sum / (errors.length - 1 + 1.0 / samples));
  }

  /**
   * Shrinks the correlations of n rows, with the weight w = n/(n + N), toward those that keep only
   * the variance of each cosine mode. A fit still favours what is small by chance, and so claims
   * too small a variance. The factor 1 + 2w(1 − w) makes up for that in the correlations, and (1 +
   * 2/(N − 1))² in the variances.
   */
  double[][] shrunk() {
    int size = matrix.length;
    double[] errors = smoothErrors();
    double weight = (double) size / (size + (double) samples);
    double[][] relative = new double[size][size];
    double[][] mixed = new double[size][];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        relative[i][j] = matrix[i][j] / errors[i] / errors[j];
      }
      mixed[i] = Vectors.scaled(1 - weight, relative[i]);
    }
    for (int k = 0; k < size; k++) {
      double[] mode = Cosines.mode(k, size);
      double variance = Vectors.dot(mode, Vectors.combine(mode, relative));
      for (int i = 0; i < size; i++) {
        Vectors.addScaled(mixed[i], weight * variance * mode[i], mode);
      }
    }
    double growth = (1 + 2 * weight * (1 - weight)) * Math.pow(1 + 2.0 / (samples - 1), 2);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        mixed[i][j] = growth * mixed[i][j] * errors[i] * errors[j];
      }
    }
    return mixed;
  }
}
