package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Estimate;

/**
 * The base fit, and the rational fits as far as they have earned its place. Where both count and
 * differ, the error holds their difference.
 *
 * @param share that of the rational fits
 */
record Blend(Estimate estimate, double share) {
  /**
   * The rational fits get half the weight when their doubt is this share of the base fit's error.
   * At a usual misfit of 1e-8, their own error is then a third of the base fit's.
   */
  private static final double EVEN = 0.035;

  /** Fits that differ by this share agree on nothing, as when they have rebuilt the lines. */
  private static final double UNCONFIRMED = 0.3;

  static Blend of(Consensus fits, Optional<Estimate> base, Nodes nodes) {
    Estimate sharp = fits.on(nodes);
    if (base.isEmpty()) {
      return new Blend(sharp, 1);
    }
    Estimate smooth = base.get();
    double[] difference = sharp.mean().clone();
    Vectors.addScaled(difference, -1, smooth.mean());
    double size = nodes.norm(sharp.mean(), 1);
    // What the rational fits' error leaves of the difference, the base fit may have missed.
    double missed = Math.max(0, nodes.norm(difference, 1) - fits.error() * size);
    double error = Math.hypot(nodes.norm(smooth.deviation(), 1), missed / Normal.Z95);
    double share =
        (1 - steep(fits.error() / UNCONFIRMED)) / (1 + steep(fits.doubt() * size / (EVEN * error)));
    if (!(share > 0)) {
      return new Blend(smooth, 0);
    }
    double[] mean = smooth.mean().clone();
    Vectors.addScaled(mean, share, difference);
    List<double[]> modes = new ArrayList<>();
    sharp.modes().forEach(mode -> modes.add(Vectors.scaled(Math.sqrt(share), mode)));
    smooth.modes().forEach(mode -> modes.add(Vectors.scaled(Math.sqrt(1 - share), mode)));
    modes.addAll(nodes.shifted(Vectors.scaled(Math.sqrt(share * (1 - share)), difference)));
    return new Blend(new Estimate(mean, modes), share);
  }

  /** The weights go with the squares of the inverse variances, so a clear winner takes all. */
  private static double steep(double ratio) {
    return Math.pow(ratio * ratio, 2);
  }
}
