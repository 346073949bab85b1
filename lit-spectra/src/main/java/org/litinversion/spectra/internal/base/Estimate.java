package org.litinversion.spectra.internal.base;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * A response at some values of k, with a Gaussian error.
 *
 * @param modes independent changes, each of one standard deviation
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Estimate(double[] mean, List<double[]> modes) {
  /** The standard deviation at each point. */
  public double[] deviation() {
    double[] variance = new double[mean.length];
    for (double[] mode : modes) {
      for (int i = 0; i < variance.length; i++) {
        variance[i] += mode[i] * mode[i];
      }
    }
    return Arrays.stream(variance).map(Math::sqrt).toArray();
  }

  /** With further modes. */
  public Estimate with(List<double[]> more) {
    return new Estimate(mean, Stream.concat(modes.stream(), more.stream()).toList());
  }

  /** The difference of two independent estimates. */
  Estimate less(Estimate other) {
    double[] difference = mean.clone();
    Vectors.addScaled(difference, -1, other.mean);
    return new Estimate(difference, modes).with(other.modes);
  }
}
