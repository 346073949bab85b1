package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.internal.errors.Chance;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Estimate;

/**
 * The base fit, and the rational fits as far as they have earned its place. Where both count and
 * differ, the error holds their difference.
 *
 * @param share that of the rational fits
 * @param replaced the modes of the base fit's error, as far as the rational fits have replaced them
 */
record Blend(Estimate estimate, double share, List<double[]> replaced) {
  /**
   * The rational fits get half the weight when their doubt is this share of the base fit's error.
   * At a usual misfit of 1e-8, their own error is then a third of the base fit's.
   */
  private static final double EVEN = 0.035;

  static Blend of(Consensus fits, Optional<Estimate> base, Nodes nodes) {
    Estimate sharp = fits.on(nodes);
    if (base.isEmpty()) {
      return new Blend(sharp, 1, List.of());
    }
    Estimate smooth = base.get();
    double[] difference = sharp.mean().clone();
    Vectors.addScaled(difference, -1, smooth.mean());
    double size = nodes.norm(sharp.mean(), 1);
    // What the rational fits' error leaves of the difference, the base fit may have missed.
    double missed = Math.max(0, nodes.norm(difference, 1) - fits.error() * size);
    double error = Math.hypot(nodes.norm(smooth.deviation(), 1), missed / Normal.Z95);
    // Fits whose error reaches their size by chance agree on nothing, as when they rebuild lines.
    double share =
        (1 - steep(Chance.deviations() * fits.error()))
            / (1 + steep(fits.doubt() * size / (EVEN * error)));
    if (!(share > 0)) {
      return new Blend(smooth, 0, List.of());
    }
    double[] mean = smooth.mean().clone();
    Vectors.addScaled(mean, share, difference);
    List<double[]> modes = new ArrayList<>(part(sharp, share));
    modes.addAll(part(smooth, 1 - share));
    modes.addAll(nodes.shifted(Vectors.scaled(Math.sqrt(share * (1 - share)), difference)));
    return new Blend(new Estimate(mean, modes), share, part(smooth, share));
  }

  /** The modes that hold a share of the variance. */
  private static List<double[]> part(Estimate whole, double share) {
    return whole.modes().stream().map(mode -> Vectors.scaled(Math.sqrt(share), mode)).toList();
  }

  /** The weights go with the squares of the inverse variances, so a clear winner takes all. */
  private static double steep(double ratio) {
    return Math.pow(ratio * ratio, 2);
  }
}
