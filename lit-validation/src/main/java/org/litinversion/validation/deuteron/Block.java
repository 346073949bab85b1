package org.litinversion.validation.deuteron;

/**
 * The complex symmetric matrix [a b; b d], which acts on a channel's two waves. It is written out
 * because a transform takes tens of millions of steps with it.
 */
record Block(double aRe, double aIm, double bRe, double bIm, double dRe, double dIm) {
  static final Block ZERO = new Block(0, 0, 0, 0, 0, 0);

  /** factor · this + shift · 1 − other. */
  Block scaledShiftedLess(double factor, double shift, Block other) {
    return new Block(
        factor * aRe + shift - other.aRe,
        factor * aIm - other.aIm,
        factor * bRe - other.bRe,
        factor * bIm - other.bIm,
        factor * dRe + shift - other.dRe,
        factor * dIm - other.dIm);
  }

  Block inverse() {
    double determinantRe = aRe * dRe - aIm * dIm - bRe * bRe + bIm * bIm;
    double determinantIm = aRe * dIm + aIm * dRe - 2 * bRe * bIm;
    double scale = 1 / (determinantRe * determinantRe + determinantIm * determinantIm);
    double re = scale * determinantRe;
    double im = -scale * determinantIm;
    return new Block(
        dRe * re - dIm * im,
        dRe * im + dIm * re,
        bIm * im - bRe * re,
        -bRe * im - bIm * re,
        aRe * re - aIm * im,
        aRe * im + aIm * re);
  }

  Amplitudes times(Amplitudes v) {
    return new Amplitudes(
        aRe * v.lowerRe() - aIm * v.lowerIm() + bRe * v.upperRe() - bIm * v.upperIm(),
        aRe * v.lowerIm() + aIm * v.lowerRe() + bRe * v.upperIm() + bIm * v.upperRe(),
        bRe * v.lowerRe() - bIm * v.lowerIm() + dRe * v.upperRe() - dIm * v.upperIm(),
        bRe * v.lowerIm() + bIm * v.lowerRe() + dRe * v.upperIm() + dIm * v.upperRe());
  }

  /** Im ⟨v|this|v⟩. */
  double imaginaryExpectation(Amplitudes v) {
    return v.dot(new Block(aIm, 0, bIm, 0, dIm, 0).times(v));
  }
}
