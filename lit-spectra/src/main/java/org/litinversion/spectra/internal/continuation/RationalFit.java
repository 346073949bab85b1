package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A rational function of s = −ik that follows the resolvent on one contour in the upper k plane.
 * Far from the real axis the lines' G is the continuum's, and a function of low degree carries that
 * down to the axis without rebuilding the lines.
 */
record RationalFit(Barycentric function, Contour contour) {
  /** Each step adds a pair of poles. Beyond these, double precision has run out. */
  private static final int STEPS = 11;

  /** A pole of G in k, with the size of its residue. */
  record Pole(Complex k, double residue) {}

  /** The fits of rising degree, to about four samples for each step of the last. */
  static List<RationalFit> on(Contour contour, Measure measure, Source source) {
    int steps = source.detail * STEPS;
    Complex[] points = new Complex[source.detail * 4 * (STEPS - 1)];
    Arrays.setAll(points, i -> contour.at(i / (points.length - 1.0)));
    Complex[] values =
        Arrays.stream(points)
            .map(s -> measure.resolvent(s.multiply(Complex.I)).multiply(contour.factor(s)))
            .toArray(Complex[]::new);
    return Aaa.fits(points, values, contour.even(), steps, source.precision).stream()
        .map(fit -> new RationalFit(fit.function(), contour))
        .toList();
  }

  Complex resolvent(Complex k) {
    Complex s = new Complex(k.getImaginary(), -k.getReal());
    Complex value = function.at(s);
    return contour.levelled() ? value.divide(contour.factor(s)) : value;
  }

  int order() {
    return function.degree();
  }

  /** R at a real k. */
  double at(double k) {
    return resolvent(new Complex(k)).getImaginary() / Math.PI;
  }

  /** The poles at positive energies, Re k > |Im k|. */
  List<Pole> poles() {
    // Any centre will do that is no support point.
    return function.poles(Math.sqrt(2)).stream()
        .filter(s -> -s.getImaginary() > Math.abs(s.getReal()))
        .map(s -> new Pole(s.multiply(Complex.I), function.residue(s) / contour.factor(s).abs()))
        .filter(pole -> Double.isFinite(pole.residue))
        .toList();
  }
}
