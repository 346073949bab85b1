package org.litinversion.io.internal.tables;

import java.util.Arrays;
import org.litinversion.api.Transform;

/** Turns a Green's function in any convention of signs into L = Im G/σ_I with its real part. */
public final class Green {
  private Green() {}

  /**
   * The transform of one width. Its sign makes the sum of L positive. The real part's then follows
   * from causality: for G = Σ w/(e − z), Re G falls wherever Im G has a peak.
   */
  public static Transform of(double[] sigmaR, double sigmaI, double[] real, double[] imaginary) {
    double sign = Arrays.stream(imaginary).sum() < 0 ? -1 : 1;
    double largest = Arrays.stream(imaginary).map(Math::abs).max().orElseThrow();
    double rise = 0;
    for (int i = 1; i < real.length; i++) {
      // The square leaves out the flanks, which may be all that the data hold on one side.
      double height = sign * (imaginary[i] + imaginary[i - 1]) / largest;
      rise += height * Math.abs(height) * (real[i] - real[i - 1]);
    }
    double realSign = rise > 0 ? -1 : 1;
    return Transform.of(
            sigmaR, sigmaI, Arrays.stream(imaginary).map(value -> sign * value / sigmaI).toArray())
        .withRealPart(Arrays.stream(real).map(value -> realSign * value / sigmaI).toArray());
  }
}
