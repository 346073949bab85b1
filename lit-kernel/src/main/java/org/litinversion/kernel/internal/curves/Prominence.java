package org.litinversion.kernel.internal.curves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.kernel.internal.linear.Vectors;

/** The standard oscillation test: how far each maximum rises above the dip toward a higher one. */
public record Prominence(double wiggle, double negativity) {
  /** Two peaks and a threshold shoulder are ordinary in a nuclear response. */
  private static final int FREE_PEAKS = 3;

  /** About the smallest wiggle that the eye sees in a plot. */
  private static final double WIGGLE = 0.012;

  /** Linear methods undershoot a sharp threshold by several per cent while still being right. */
  private static final double DEPTH = 0.1;

  /** The two symptoms of evenly spaced samples, each in units of its limit. */
  public static Prominence of(double[] samples, boolean signed) {
    double size = Vectors.largest(samples);
    if (!Double.isFinite(size)) {
      return new Prominence(Double.MAX_VALUE, 0);
    }
    if (size == 0) {
      return new Prominence(0, 0);
    }
    double[] peaks =
        IntStream.range(1, samples.length - 1)
            .filter(i -> samples[i] > samples[i - 1] && samples[i] >= samples[i + 1])
            .mapToDouble(i -> samples[i] - Math.max(dip(samples, i, -1), dip(samples, i, 1)))
            .sorted()
            .toArray();
    double extra = peaks.length > FREE_PEAKS ? peaks[peaks.length - 1 - FREE_PEAKS] : 0;
    double depth = signed ? 0 : Math.max(0, -Arrays.stream(samples).min().orElseThrow());
    return new Prominence(extra / size / WIGGLE, depth / size / DEPTH);
  }

  private static double dip(double[] samples, int peak, int direction) {
    double lowest = samples[peak];
    for (int i = peak;
        i >= 0 && i < samples.length && samples[i] <= samples[peak];
        i += direction) {
      lowest = Math.min(lowest, samples[i]);
    }
    return lowest;
  }
}
