package org.litinversion.spectra.internal.continuation;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A rational function of s = −ik that follows the resolvent on one contour in the upper k plane.
 * Far from the real axis the lines' G is the continuum's, and a function of low degree carries that
 * down to the axis without rebuilding the lines.
 */
final class RationalFit implements Candidate {
  /**
   * Contours are straight, and start at heights from just above the lines to as far as they reach.
   */
  private static final double LOWEST = 0.02;

  private static final int HEIGHTS = 9;

  /** Even lines suit a level contour, and lines that spread out a rising one. */
  private static final double[] SLOPES = {0, 0.2, 0.5};

  /** Samples on a contour, denser near the threshold; three for each parameter of the last fit. */
  private static final int SAMPLES = 40;

  /** Each step adds a pair of poles. Beyond these, double precision has run out. */
  private static final int STEPS = 11;

  /** Without lines to avoid, the lowest contours bear this many times as many of both. */
  private static final int DETAIL = 3;

  /** Every other contour is long, and fits G (s + ½)², which levels off there. */
  private static final double[] LENGTHS = {1.3, 2};

  private static final double KNEE = 0.5;

  /** A residue is a central difference over this share of the pole's distance from the axis. */
  private static final double DIFFERENCE = 1e-3;

  /** A relative error that is only rounding. */
  private static final double ROUNDING = 1e-13;

  /** No table fixes G so well, and closer fits change with the last bits of its lines. */
  private static final double TABLE_TOLERANCE = 1e-11;

  static final int CONTOURS = HEIGHTS * SLOPES.length;

  /** A pole of G in k, with the size of its residue. */
  record Pole(Complex k, double residue) {}

  private final Aaa.Step step;
  private final boolean levelled;

  private RationalFit(Aaa.Step step, boolean levelled) {
    this.step = step;
    this.levelled = levelled;
  }

  /** The fits of rising degree on one of the {@link #CONTOURS}. */
  static List<Candidate> on(int contour, Measure measure, Source source) {
    int samples = source == Source.SMOOTH_TABLE ? DETAIL * SAMPLES : SAMPLES;
    int rung = contour / SLOPES.length;
    double height = Math.pow(LOWEST, 1 - (double) rung / (HEIGHTS - 1));
    double slope = SLOPES[contour % SLOPES.length];
    boolean levelled = contour % 2 == 1;
    Complex[] points = new Complex[samples];
    Complex[] values = new Complex[samples];
    for (int i = 0; i < samples; i++) {
      double t = LENGTHS[contour % 2] * Math.pow((double) i / (samples - 1), 1.5);
      points[i] = new Complex(height + slope * t, -t);
      values[i] =
          measure.resolvent(points[i].multiply(Complex.I)).multiply(factor(points[i], levelled));
    }
    return Aaa.fits(
            points,
            values,
            contour / 2 % 2 == 1,
            STEPS * samples / SAMPLES,
            source == Source.SPECTRUM ? ROUNDING : TABLE_TOLERANCE)
        .stream()
        .<Candidate>map(fit -> new RationalFit(fit, levelled))
        .toList();
  }

  private static Complex factor(Complex s, boolean levelled) {
    return levelled ? s.add(KNEE).multiply(s.add(KNEE)) : Complex.ONE;
  }

  private Complex resolvent(Complex k) {
    Complex s = new Complex(k.getImaginary(), -k.getReal());
    return step.function().at(s).divide(factor(s, levelled));
  }

  @Override
  public int order() {
    return step.function().degree();
  }

  @Override
  public double residual() {
    return step.error();
  }

  @Override
  public double at(double k) {
    return resolvent(new Complex(k)).getImaginary() / Math.PI;
  }

  /** The poles with a positive real part. */
  List<Pole> poles() {
    // Any centre will do that is no support point.
    return step.function().poles(Math.sqrt(2)).stream()
        .map(s -> s.multiply(Complex.I))
        .filter(k -> k.getReal() > 0 && k.getImaginary() != 0)
        .map(
            k -> {
              double offset = DIFFERENCE * Math.abs(k.getImaginary());
              return new Pole(
                  k,
                  offset
                      / 2
                      * resolvent(k.add(offset)).subtract(resolvent(k.subtract(offset))).abs());
            })
        .filter(pole -> Double.isFinite(pole.residue))
        .toList();
  }
}
