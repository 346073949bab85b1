package org.litinversion.kernel;

import java.util.List;
import org.litinversion.api.Curve;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Lorentzian;

/** The forward transform, L(σ_R, σ_I) = ∫ dω R(ω) / ((ω − σ_R)² + σ_I²), eq. (1) of the paper. */
public final class Lorentz {
  private static final Forward FORWARD = new Forward(Kernel.LORENTZ);

  private Lorentz() {}

  /** The kernel, 1 / ((ω − σ_R)² + σ_I²). */
  public static double kernel(double omega, double sigmaR, double sigmaI) {
    return Lorentzian.at(omega, sigmaR, sigmaI);
  }

  /** The transform of discrete lines, in closed form. */
  public static Transform ofLines(List<Line> lines, double[] sigmaR, double sigmaI) {
    return FORWARD.ofLines(lines, sigmaR, sigmaI);
  }

  /** The transform of a spectrum; of Lanczos coefficients, by their continued fraction. */
  public static Transform ofSpectrum(Spectrum spectrum, double[] sigmaR, double sigmaI) {
    return FORWARD.ofSpectrum(spectrum, sigmaR, sigmaI);
  }

  /** The transform of a curve that is straight between its points, to double precision. */
  public static Transform ofCurve(Curve curve, double[] sigmaR, double sigmaI) {
    return FORWARD.ofCurve(curve, sigmaR, sigmaI);
  }

  /**
   * The transform of a response between two energies. The quadrature adapts to a power-law onset,
   * kinks and peaks down to about σ_I/100 wide; give anything narrower as a line.
   *
   * @param end may be infinite, for a response that does not grow
   */
  public static Transform ofResponse(
      Response response, double threshold, double end, double[] sigmaR, double sigmaI) {
    return FORWARD.ofResponse(response, threshold, end, sigmaR, sigmaI);
  }

  /** The same with less work: each panel may be off by this share of the whole integral. */
  public static Transform ofResponse(
      Response response,
      double threshold,
      double end,
      double[] sigmaR,
      double sigmaI,
      double precision) {
    return FORWARD.ofResponse(response, threshold, end, sigmaR, sigmaI, precision);
  }
}
