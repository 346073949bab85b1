package org.litinversion.wavelet;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.Interval;
import org.litinversion.api.Response;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.WeightedData;

/** One scale of Mexican hats, φ(z) = (1 − z²) exp(−z²/2), evenly spread inside a range. */
record Hats(Interval range, int count, double alpha) {
  /** Beyond this z a hat is below 1e-16. */
  private static final double SUPPORT = 9.1;

  /** Sixteen nodes integrate a hat over this much of z to the last digit. */
  private static final double PANEL = 4;

  double centre(int n) {
    return range.from() + (n + 1) * range.length() / (count + 1);
  }

  double value(int n, double omega) {
    double z = alpha * (omega - centre(n));
    return Math.abs(z) > SUPPORT ? 0 : (1 - z * z) * Math.exp(-z * z / 2);
  }

  /** Σ_n coefficients[offset + n] φ_n(ω), over the hats that reach ω. */
  double sum(double[] coefficients, int offset, double omega) {
    double spacing = range.length() / (count + 1);
    double position = (omega - range.from()) / spacing - 1;
    double reach = SUPPORT / alpha / spacing;
    double sum = 0;
    for (int n = (int) Math.max(0, position - reach); n < count && n <= position + reach; n++) {
      sum += coefficients[offset + n] * value(n, omega);
    }
    return sum;
  }

  /** The weighted transforms of the hats, cut off at the threshold. */
  double[][] columns(WeightedData data, double sigmaI, double lastSigmaR) {
    double end = range.to() + SUPPORT / alpha;
    DoubleStream.Builder edges = DoubleStream.builder().add(range.from());
    for (double edge = range.from(); edge < end; ) {
      // The kernel varies on the scale of σ_I, or of the distance from the data if that is larger.
      edge += Math.min(PANEL / alpha, Math.max(sigmaI, edge - lastSigmaR));
      edges.add(edge);
    }
    List<Response> hats =
        IntStream.range(0, count).<Response>mapToObj(n -> omega -> value(n, omega)).toList();
    return data.columns(Grid.panels(edges.build().toArray()), hats);
  }
}
