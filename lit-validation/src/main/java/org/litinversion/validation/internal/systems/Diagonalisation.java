package org.litinversion.validation.internal.systems;

import org.apache.commons.math3.util.MathArrays;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.internal.linear.Eigensystem;
import org.litinversion.kernel.internal.linear.Vectors;

/** From a matrix to its lines. */
final class Diagonalisation {
  private Diagonalisation() {}

  /** The eigenvalues, each with the square of its vector's overlap with the source. */
  static Spectrum spectrum(double[][] hamiltonian, double[] source) {
    Eigensystem states = Eigensystem.of(hamiltonian);
    double[] overlaps = Vectors.project(states.vectors, source);
    return Spectrum.ofLines(states.values, MathArrays.ebeMultiply(overlaps, overlaps));
  }
}
