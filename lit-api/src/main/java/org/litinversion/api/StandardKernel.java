package org.litinversion.api;

import java.util.Locale;
import org.litinversion.api.internal.Lorentzian;

/** The kernels that lit knows, and the real parts of their Green's functions. */
enum StandardKernel implements Kernel {
  LORENTZ,
  MIRROR,
  GAUSS,
  REAL_LORENTZ,
  REAL_MIRROR;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  @Override
  public double at(double omega, double sigmaR, double sigmaI) {
    return switch (this) {
      case LORENTZ -> Lorentzian.at(omega, sigmaR, sigmaI);
      // The difference as a product, which does not cancel far from the line.
      case MIRROR ->
          4
              * omega
              * Lorentzian.at(omega, sigmaR, sigmaI)
              * (sigmaR * Lorentzian.at(omega, -sigmaR, sigmaI));
      case GAUSS ->
          Math.exp(-Math.pow((omega - sigmaR) / sigmaI, 2) / 2) / (Math.sqrt(2 * Math.PI) * sigmaI);
      case REAL_LORENTZ -> (omega - sigmaR) / sigmaI * Lorentzian.at(omega, sigmaR, sigmaI);
      case REAL_MIRROR ->
          REAL_LORENTZ.at(omega, sigmaR, sigmaI) + REAL_LORENTZ.at(omega, -sigmaR, sigmaI);
    };
  }
}
