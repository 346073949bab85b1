package org.litinversion.api;

import java.util.OptionalDouble;

/**
 * An input that may cure a refusal. The message says the same in words; a program uses this to add
 * its own name for that input.
 *
 * @param value the number to give, where the refusal knows it
 */
public record Remedy(Kind kind, OptionalDouble value) {
  /** What to state or to check. Later releases may add kinds. */
  public enum Kind {
    /** The energy below which R is zero. */
    THRESHOLD,
    /** The power with which R rises from the threshold. */
    THRESHOLD_EXPONENT,
    /** A line beside the continuum. */
    POLE,
    /** That R may be negative. */
    SIGNED,
    /** The width of the transform. */
    SIGMA_I,
    /** The grid of the transform. */
    SIGMA_R,
    /** The energies at which the response is tabulated. */
    OMEGA,
    /** The energy that is subtracted from those of a spectrum. */
    ENERGY_ORIGIN,
    /** The total strength of a spectrum. */
    NORM,
    /** The energy from which a weight counts the excitation. */
    GROUND_STATE,
    /** The range of an integral. */
    RANGE,
    /** The columns of a file that are read. */
    COLUMNS,
    /** The number of lines that are left out at the top of a file. */
    SKIP,
    /** The number of one of a file's spectra. */
    BLOCK,
    /** That a file is a table of L. */
    AS_TRANSFORM,
    /** That a file holds a Green's function. */
    AS_GREEN,
    /** That a file holds Lanczos coefficients. */
    AS_LANCZOS,
    /** That a file holds energies and strengths. */
    AS_LINES,
    /** That a file holds a response. */
    AS_RESPONSE,
    /** The kernel of the data. */
    KERNEL,
    /** The period of a thermal correlator. */
    BETA,
    /** The interval of some Chebyshev moments. */
    INTERVAL
  }

  /** One whose value is the user's to choose. */
  public static Remedy of(Kind kind) {
    return new Remedy(kind, OptionalDouble.empty());
  }

  /** One with the number to give. */
  public static Remedy of(Kind kind, double value) {
    return new Remedy(kind, OptionalDouble.of(value));
  }
}
