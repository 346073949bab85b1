package org.litinversion.auto;

import java.util.OptionalDouble;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The response as a function of its coefficients: R = envelope · exp(f), or envelope · f if it is
 * signed. f is a spline plus trends, which free the overall size, the power of the tail and, unless
 * it is known, the power at the threshold.
 */
final class Shape {
  /** The threshold law gives way at this x; f makes up for any other scale. */
  private static final double ONSET = 0.5;

  /** An unknown power levels off below this x, so that R is finite whatever is fitted. */
  private static final double LEVELLING = 1e-3;

  /** An unknown power is expected between those of s waves and p waves, and above zero. */
  private static final double USUAL_EXPONENT = 1;

  private static final double EXPONENT_SPREAD = 0.5;

  /** The tail is expected to fall as x⁻², give or take a power, from this share of the range. */
  private static final double KNEE = 0.25;

  /** The size of R is known beforehand to a factor of about e⁴. */
  private static final double SIZE_SPREAD = 4;

  /** No response reaches e⁴⁰ times its transform; the cap keeps a wild trial step finite. */
  private static final double LARGEST_LOG = 40;

  private final Basis mesh;
  private final OptionalDouble exponent;
  private final boolean signed;

  Shape(Basis mesh, OptionalDouble exponent, boolean signed) {
    this.mesh = mesh;
    this.exponent = exponent;
    this.signed = signed;
  }

  Basis mesh() {
    return mesh;
  }

  boolean signed() {
    return signed;
  }

  /** The number of trends. Their coefficients follow those of the splines, with unit priors. */
  int trends() {
    return signed ? 1 : exponent.isPresent() ? 2 : 3;
  }

  Point at(double x) {
    return new Point(x);
  }

  /** The basis functions at one energy. */
  final class Point {
    final int first;
    final double[] splines = new double[Basis.OVERLAP];
    final double[] trends = new double[trends()];
    private final double envelope;

    private Point(double x) {
      first = mesh.splines(x, splines);
      double fall = 1 + x / (KNEE * mesh.reach());
      double onset = ((exponent.isPresent() ? 0 : LEVELLING) + x) / (ONSET + x);
      envelope = Math.pow(onset, exponent.orElse(signed ? 0 : USUAL_EXPONENT)) / (fall * fall);
      double[] all = {signed ? 1 : SIZE_SPREAD, Math.log(fall), EXPONENT_SPREAD * Math.log(onset)};
      System.arraycopy(all, 0, trends, 0, trends.length);
    }

    /** f. */
    double latent(double[] coefficients) {
      double sum = 0;
      for (int k = 0; k < splines.length; k++) {
        sum += splines[k] * coefficients[first + k];
      }
      for (int k = 0; k < trends.length; k++) {
        sum += trends[k] * coefficients[mesh.size() + k];
      }
      return sum;
    }

    /** R. */
    double response(double[] coefficients) {
      double latent = latent(coefficients);
      return envelope * (signed ? latent : Math.exp(Math.min(LARGEST_LOG, latent)));
    }

    /** ∂R/∂f where the response has this value. */
    double slope(double response) {
      return signed ? envelope : response;
    }

    /** Adds factor · ∂f/∂c_k · column to the k-th of the derivatives, for every k. */
    void spread(double factor, double[] column, double[][] derivatives) {
      for (int k = 0; k < splines.length; k++) {
        Vectors.addScaled(derivatives[first + k], factor * splines[k], column);
      }
      for (int k = 0; k < trends.length; k++) {
        Vectors.addScaled(derivatives[mesh.size() + k], factor * trends[k], column);
      }
    }

    /** ∂f/∂c. */
    double[] gradient() {
      double[] gradient = new double[mesh.size() + trends.length];
      System.arraycopy(splines, 0, gradient, first, splines.length);
      System.arraycopy(trends, 0, gradient, mesh.size(), trends.length);
      return gradient;
    }
  }
}
