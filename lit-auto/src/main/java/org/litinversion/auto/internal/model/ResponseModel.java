package org.litinversion.auto.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.litinversion.api.Interval;
import org.litinversion.auto.internal.Constants;
import org.litinversion.kernel.internal.conventions.Conventions;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The response as a function of its coefficients: R = envelope · exp(f), or envelope · f if it is
 * signed. f is a spline plus trends, which free the overall size, the power of the tail and, unless
 * it is known, the power at the threshold.
 */
public final class ResponseModel {
  /** An unknown power levels off below this x, so that R is finite whatever is fitted. */
  public static final double LEVELLING = 1e-3;

  private final SplineBasis basis;
  private final OptionalDouble exponent;
  private final boolean signed;
  private final Interval span;

  /** For data that span some x. That reaches beyond the basis if this is one of many windows. */
  public ResponseModel(SplineBasis basis, OptionalDouble exponent, boolean signed, Interval span) {
    this.span = span;
    this.basis = basis;
    this.exponent = exponent;
    this.signed = signed;
  }

  /** The same with a step at the threshold, unless the exponent is stated or allows one. */
  public Optional<ResponseModel> withStep() {
    return signed || exponent.isPresent()
        ? Optional.empty()
        : Optional.of(new ResponseModel(basis, OptionalDouble.of(0), false, span));
  }

  public boolean signed() {
    return signed;
  }

  public SplineBasis basis() {
    return basis;
  }

  /** The number of coefficients. Those of the trends follow the splines', and have unit priors. */
  public int size() {
    return basis.size() + (signed ? 1 : exponent.isPresent() ? 2 : 3);
  }

  public Point at(double x) {
    return new Point(x);
  }

  /** The basis functions at one energy. */
  public final class Point {
    private final int first;
    private final double[] splines = new double[SplineBasis.overlap()];
    private final double[] trends;
    private final double envelope;

    private Point(double x) {
      first = basis.splines(x, splines);
      double fall = 1 + (x - span.from()) / span.length();
      double onset = ((exponent.isPresent() ? 0 : LEVELLING) + x) / (Conventions.FINEST + x);
      envelope =
          Math.pow(onset, exponent.orElse(signed ? 0 : Conventions.USUAL_EXPONENT)) / (fall * fall);
      trends = new double[size() - basis.size()];
      trends[0] = signed ? 1 : Constants.SIZE_SPREAD;
      if (trends.length > 1) {
        trends[1] = Math.log(fall);
      }
      if (trends.length > 2) {
        // The exponents of s and p waves lie one standard deviation to either side.
        trends[2] = Conventions.USUAL_EXPONENT / 2 * Math.log(onset);
      }
    }

    public double envelope() {
      return envelope;
    }

    /** f. */
    public double latent(double[] coefficients) {
      double sum = 0;
      for (int k = 0; k < splines.length; k++) {
        sum += splines[k] * coefficients[first + k];
      }
      for (int k = 0; k < trends.length; k++) {
        sum += trends[k] * coefficients[basis.size() + k];
      }
      return sum;
    }

    /** R over the envelope. */
    public double factor(double[] coefficients) {
      double latent = latent(coefficients);
      // No response exceeds its transform by all digits; the cap keeps a wild trial step finite.
      return signed ? latent : Math.min(1 / Math.ulp(1.0), Math.exp(latent));
    }

    /** R. */
    public double response(double[] coefficients) {
      return envelope * factor(coefficients);
    }

    /** ∂R/∂f where the response has this value. */
    public double slope(double response) {
      return signed ? envelope : response;
    }

    /** Adds factor · ∂f/∂c_k · column to the k-th of the derivatives, for every k. */
    public void spread(double factor, double[] column, double[][] derivatives) {
      for (int k = 0; k < splines.length; k++) {
        Vectors.addScaled(derivatives[first + k], factor * splines[k], column);
      }
      for (int k = 0; k < trends.length; k++) {
        Vectors.addScaled(derivatives[basis.size() + k], factor * trends[k], column);
      }
    }

    /** factor · ∂f/∂c, padded with zeros to some length. */
    public double[] gradient(double factor, int length) {
      double[] gradient = new double[length];
      System.arraycopy(Vectors.scaled(factor, splines), 0, gradient, first, splines.length);
      System.arraycopy(Vectors.scaled(factor, trends), 0, gradient, basis.size(), trends.length);
      return gradient;
    }
  }
}
