package org.litinversion.validation.deuteron;

import org.apache.commons.math3.complex.Complex;

/**
 * (H − E) u = source in one channel, at a complex energy, by Numerov's method.
 *
 * <p>On the mesh the equation is φ″ = F φ − g. With T = h²F/12, γ = h²g/12 and w = (1 − T) φ + γ it
 * becomes w₊ + 10 w + w₋ = 12 φ, which is block tridiagonal in w.
 */
final class RadialEquation {
  /** ħ²/M in MeV fm², the value with which the potential was fitted. */
  static final double HBAR2_OVER_M = 41.47;

  /** What holds at the last radius. */
  enum Boundary {
    /** The wave vanishes. */
    WALL,
    /** The wave is free and outgoing, and so decays if the energy is complex. */
    OUTGOING
  }

  /**
   * A solution.
   *
   * @param norm ∫|u|² dr over the mesh
   * @param flux (ħ²/M) Im(u* u′) at the end of the mesh
   */
  record Wave(double norm, double flux) {}

  private final Channel channel;
  private final RadialMesh mesh;
  private final Boundary boundary;

  /** T = atRest − E · perEnergy. */
  private final Block[] atRest;

  private final double[] perEnergy;
  private final Amplitudes[] gamma;

  private RadialEquation(
      Channel channel,
      RadialMesh mesh,
      Boundary boundary,
      Block[] atRest,
      double[] perEnergy,
      Amplitudes[] gamma) {
    this.channel = channel;
    this.mesh = mesh;
    this.boundary = boundary;
    this.atRest = atRest;
    this.perEnergy = perEnergy;
    this.gamma = gamma;
  }

  /** The source has a row for each of the two waves; the second is zero in a single wave. */
  static RadialEquation of(Channel channel, RadialMesh mesh, Boundary boundary, double[][] source) {
    Block[] atRest = new Block[mesh.size()];
    double[] perEnergy = new double[mesh.size()];
    Amplitudes[] gamma = new Amplitudes[mesh.size()];
    double numerov = mesh.step() * mesh.step() / 12;
    for (int n = 0; n < mesh.size(); n++) {
      double r = mesh.radius(n);
      double scale = numerov * mesh.slope(n) * mesh.slope(n) / HBAR2_OVER_M;
      double shift = numerov * mesh.curvature(n);
      ReidPotential potential = ReidPotential.at(channel, r);
      double lower = scale * (potential.lower() + barrier(channel.lower(), r)) + shift;
      double upper = scale * (potential.upper() + barrier(channel.upper(), r)) + shift;
      atRest[n] = new Block(lower, 0, scale * potential.coupling(), 0, upper, 0);
      perEnergy[n] = scale;
      double drive = scale / Math.sqrt(mesh.slope(n));
      gamma[n] = new Amplitudes(drive * source[0][n], 0, drive * source[1][n], 0);
    }
    return new RadialEquation(channel, mesh, boundary, atRest, perEnergy, gamma);
  }

  private static double barrier(int l, double radius) {
    return HBAR2_OVER_M * l * (l + 1) / (radius * radius);
  }

  /** The norm and flux of the solution at an energy on or above the real axis, in MeV. */
  Wave solve(Complex energy) {
    Block edge = edge(energy);
    Amplitudes[] phi = sweep(energy, edge);
    double norm = 0;
    for (int n = 0; n < phi.length; n++) {
      norm += mesh.slope(n) * mesh.slope(n) * phi[n].dot(phi[n]);
    }
    // The scheme conserves the current of w, not that of φ.
    int last = phi.length - 1;
    double current = edge.imaginaryExpectation(oneLessT(last, energy).times(phi[last]));
    return new Wave(mesh.step() * norm, HBAR2_OVER_M * Math.max(0, current) / mesh.step());
  }

  /** Both waves u(r), at a real energy below the threshold. */
  double[][] boundWaves(double energy) {
    Amplitudes[] phi = sweep(new Complex(energy), edge(new Complex(energy)));
    double[][] waves = new double[2][mesh.size()];
    for (int n = 0; n < phi.length; n++) {
      waves[0][n] = Math.sqrt(mesh.slope(n)) * phi[n].lowerRe();
      waves[1][n] = Math.sqrt(mesh.slope(n)) * phi[n].upperRe();
    }
    return waves;
  }

  /** φ at all radii but the last, by elimination outward and substitution inward. */
  private Amplitudes[] sweep(Complex energy, Block edge) {
    int size = mesh.size() - 1;
    // w[n] = ratio[n] w[n + 1] + offset[n]
    Block[] ratio = new Block[size];
    Amplitudes[] offset = new Amplitudes[size];
    for (int n = 0; n < size; n++) {
      Block toPhi = oneLessT(n, energy).inverse();
      Block pivot = toPhi.scaledShiftedLess(12, -10, n == 0 ? Block.ZERO : ratio[n - 1]);
      ratio[n] = pivot.scaledShiftedLess(1, 0, n == size - 1 ? edge : Block.ZERO).inverse();
      Amplitudes inner = n == 0 ? Amplitudes.ZERO : offset[n - 1];
      offset[n] = ratio[n].times(inner.plus(12, toPhi.times(gamma[n])));
    }
    Amplitudes[] phi = new Amplitudes[size];
    Amplitudes w = gamma[size];
    for (int n = size - 1; n >= 0; n--) {
      w = offset[n].plus(1, ratio[n].times(w));
      phi[n] = oneLessT(n, energy).inverse().times(w.plus(-1, gamma[n]));
    }
    return phi;
  }

  private Block oneLessT(int n, Complex energy) {
    double re = 1 + perEnergy[n] * energy.getReal();
    double im = perEnergy[n] * energy.getImaginary();
    return new Block(re - atRest[n].aRe(), im, -atRest[n].bRe(), 0, re - atRest[n].dRe(), im);
  }

  /** The wave at the last radius over that at the one before. */
  private Block edge(Complex energy) {
    if (boundary == Boundary.WALL) {
      return Block.ZERO;
    }
    Complex momentum = energy.divide(HBAR2_OVER_M).sqrt();
    Complex lower = hankelRatio(channel.lower(), momentum);
    Complex upper = hankelRatio(channel.upper(), momentum);
    return new Block(
        lower.getReal(), lower.getImaginary(), 0, 0, upper.getReal(), upper.getImaginary());
  }

  /** Recurs on the ratios of successive Riccati-Hankel functions, which cannot overflow. */
  private Complex hankelRatio(int orbital, Complex momentum) {
    Complex inner = momentum.multiply(mesh.radius(mesh.size() - 2));
    Complex outer = momentum.multiply(mesh.radius(mesh.size() - 1));
    Complex ratio = outer.subtract(inner).multiply(Complex.I).exp();
    Complex innerRise = Complex.I.negate();
    Complex outerRise = innerRise;
    for (int l = 0; l < orbital; l++) {
      innerRise = inner.reciprocal().multiply(2 * l + 1).subtract(innerRise.reciprocal());
      outerRise = outer.reciprocal().multiply(2 * l + 1).subtract(outerRise.reciprocal());
      ratio = ratio.multiply(outerRise.divide(innerRise));
    }
    return ratio;
  }
}
