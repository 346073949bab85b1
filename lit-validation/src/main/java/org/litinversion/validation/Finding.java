package org.litinversion.validation;

/** A claim with its verdict. */
record Finding(Claim claim, Verdict verdict) {
  /** An error that misses the paper's number by less than this factor is still of its size. */
  private static final double SAME_SIZE = 2;

  /** For an error that the paper bounds by a number. */
  static Finding ofError(Claim claim, double paperLimit) {
    if (claim.figure() <= paperLimit) {
      return new Finding(claim, Verdict.REPRODUCED);
    }
    return inWords(claim, claim.figure() <= SAME_SIZE * paperLimit);
  }

  /** For a statement that is either true or false. */
  static Finding ofFact(Claim claim, boolean found) {
    return new Finding(claim, found ? Verdict.REPRODUCED : Verdict.DIFFERS);
  }

  /** For a statement without a number, where our bound has to stand for the paper's words. */
  static Finding inWords(Claim claim) {
    return inWords(claim, claim.holds());
  }

  /** The same where our bound only guards what we find, which may not be what the paper says. */
  static Finding inWords(Claim claim, boolean found) {
    return new Finding(claim, found ? Verdict.QUALITATIVELY_REPRODUCED : Verdict.DIFFERS);
  }
}
