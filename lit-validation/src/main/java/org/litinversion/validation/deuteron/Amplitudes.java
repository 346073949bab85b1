package org.litinversion.validation.deuteron;

/** The complex values of a channel's two waves at one radius. */
record Amplitudes(double lowerRe, double lowerIm, double upperRe, double upperIm) {
  static final Amplitudes ZERO = new Amplitudes(0, 0, 0, 0);

  /** These plus a multiple of others. */
  Amplitudes plus(double factor, Amplitudes other) {
    return new Amplitudes(
        lowerRe + factor * other.lowerRe,
        lowerIm + factor * other.lowerIm,
        upperRe + factor * other.upperRe,
        upperIm + factor * other.upperIm);
  }

  /** The real part of the scalar product. */
  double dot(Amplitudes other) {
    return lowerRe * other.lowerRe
        + lowerIm * other.lowerIm
        + upperRe * other.upperRe
        + upperIm * other.upperIm;
  }
}
