package org.litinversion.api.internal;

/** The kernel of eq. (1) of the paper. Whatever needs its formula asks here. */
public final class Lorentzian {
  private Lorentzian() {}

  /** 1 / ((ω − σ_R)² + σ_I²). */
  public static double at(double omega, double sigmaR, double sigmaI) {
    return 1 / ((omega - sigmaR) * (omega - sigmaR) + sigmaI * sigmaI);
  }

  /** σ_I times the kernel's integral between two values of ω; π for the whole line. */
  public static double angle(double from, double to, double sigmaR, double sigmaI) {
    return Math.atan((sigmaR - from) / sigmaI) + Math.atan((to - sigmaR) / sigmaI);
  }
}
