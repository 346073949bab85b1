package org.litinversion.maxent;

import java.util.Arrays;
import org.litinversion.kernel.Vectors;

/**
 * Bryan's average over α with the weight exp(−Q) Π_k (α/(α + Λ_k))^½. Jeffreys's prior 1/α is
 * uniform on the scan's logarithmic grid.
 */
final class Bryan implements Rule {

  @Override
  public String name() {
    return "bryan";
  }

  @Override
  public String reason() {
    return "the most probable value; the response is the average over all values";
  }

  @Override
  public double[] weigh(AlphaScan scan) {
    double variance = Math.pow(scan.errorBudget(), 2) / scan.rows();
    double[] logs =
        scan.fits().stream()
            .mapToDouble(fit -> -fit.minimum() / variance - fit.logVolume() / 2)
            .toArray();
    double peak = Arrays.stream(logs).max().orElseThrow();
    double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray();
    return Vectors.scaled(1 / Arrays.stream(weights).sum(), weights);
  }
}
