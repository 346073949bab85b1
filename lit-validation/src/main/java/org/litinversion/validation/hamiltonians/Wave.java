package org.litinversion.validation.hamiltonians;

import java.util.List;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.internal.RadialMatrix;

/**
 * One radial problem, −u″ + (l(l + 1)/r² + V) u = (ω − threshold) u, with the source on which a
 * probe acts. V vanishes at infinity, as 1/r or faster.
 */
record Wave(int orbital, double threshold, Response potential, Response source) {
  /** The sources have fallen below 1e-9 by this radius, and so have all forces but Coulomb's. */
  private static final double RANGE = 70;

  /** The amplitude is read this many radians out, where the WKB form holds to 1e-7. */
  private static final double FAR = 400;

  private static final double START = 1e-6;

  /** Closer to the threshold the response counts as zero. */
  private static final double LEAST_ENERGY = 1e-6;

  private static final double DAMPED = 80;

  List<Line> lines(RadialBasis basis) {
    RadialMatrix matrix = RadialMatrix.of(basis.reach(orbital), 2 * basis.size() + 10, 1);
    matrix.addWave(orbital, r -> basis.at(orbital, r));
    return matrix.lines((wave, other, r) -> threshold + potential.at(r), List.of(source));
  }

  private double barrier(double r) {
    return orbital * (orbital + 1) / (r * r) + potential.at(r);
  }

  /** ⟨source|u⟩² / (π k A²), from the regular solution u and its amplitude A at infinity. */
  double response(double omega) {
    double energy = omega - threshold;
    // A Coulomb tail Z/r damps the response by exp(−πZ/k), and its solution would overflow.
    if (energy < LEAST_ENERGY
        || Math.PI * RANGE * potential.at(RANGE) > DAMPED * Math.sqrt(energy)) {
      return 0;
    }
    double end =
        Math.max(
            RANGE, Math.max(FAR / Math.sqrt(energy), 20 * RANGE * potential.at(RANGE) / energy));
    double[] state = {START, orbital + 1, 0};
    new DormandPrince853Integrator(0, end, 1e-30, 1e-10)
        .integrate(
            new FirstOrderDifferentialEquations() {
              @Override
              public int getDimension() {
                return 3;
              }

              @Override
              public void computeDerivatives(double r, double[] y, double[] change) {
                change[0] = y[1];
                change[1] = (barrier(r) - energy) * y[0];
                change[2] = r < RANGE ? source.at(r) * y[0] : 0;
              }
            },
            START,
            state,
            end,
            state);
    double momentum = Math.sqrt(energy - barrier(end));
    double drift = (barrier(end - 1) - barrier(end + 1)) / (8 * momentum * momentum);
    double flux = Math.hypot(momentum * state[0], state[1] + drift * state[0]);
    return momentum * Math.pow(state[2] / flux, 2) / Math.PI;
  }
}
