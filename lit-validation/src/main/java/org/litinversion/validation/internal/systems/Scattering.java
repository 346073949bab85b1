package org.litinversion.validation.internal.systems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.linear.GramSchmidt;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The continuum of coupled channels, from their regular solutions U. With the overlaps s =
 * ⟨U|source⟩ and the Jost matrix F, R = Σ |(F⁻ᵀ s)_i|²/π over the open channels. A channel that can
 * be closed while another is open must have l = 0, and V must then have vanished within the range.
 */
record Scattering(Coupled system) implements Response {
  /** The local error of a step, for solutions of unit length. */
  private static final double TOLERANCE = 1e-8;

  /** From where V is this share of ω, the first WKB order gives its tail to 2e-5 of R. */
  private static final double TAIL = 4e-4;

  /** Only energies at which R is negligible would follow a tail further. */
  private static final double FARTHEST = 500;

  /** Over this length no solution outgrows another by more than a few digits. */
  private static final double STRETCH = 2;

  /** The flux factor 1/√k is singular at a threshold, so k² keeps this distance from it. */
  private static final double LEAST_ENERGY = 1e-14;

  @Override
  public double at(double omega) {
    if (omega <= 0) {
      return 0;
    }
    List<Channel> channels = system.channels();
    int count = channels.size();
    int lowest = channels.stream().mapToInt(Channel::orbital).min().orElseThrow();
    // An error at the start dies out as (start/r)^(2l + 1).
    double radius = Math.pow(TOLERANCE, 1.0 / Math.max(1, 2 * lowest + 1));
    double[][] solutions = new double[count][2 * count + 1];
    for (int i = 0; i < count; i++) {
      solutions[i][i] = radius;
      solutions[i][count + i] = channels.get(i).orbital() + 1;
    }
    while (radius < system.range() || (radius < FARTHEST && force(radius) > TAIL * omega)) {
      // A tail is followed in longer stretches, since its channels share one threshold.
      double next = radius + (radius < system.range() ? STRETCH : radius / 4);
      solutions = orthonormal(solutions);
      advance(solutions, omega, radius, next);
      radius = next;
    }
    leaveTail(solutions, omega, radius);
    return match(solutions, omega, radius);
  }

  private double force(double radius) {
    return Arrays.stream(system.potential().apply(radius))
        .mapToDouble(Vectors::largest)
        .max()
        .orElseThrow();
  }

  /** R does not depend on how the solutions are combined, and this keeps them independent. */
  private static double[][] orthonormal(double[][] solutions) {
    GramSchmidt span = new GramSchmidt();
    Arrays.stream(solutions).forEach(span::add);
    return span.vectors();
  }

  /** A wave that leaves the tail of V becomes (1 − V/4k²) u, with the slope (1 + V/4k²) u′. */
  private void leaveTail(double[][] solutions, double omega, double radius) {
    double[][] potential = system.potential().apply(radius);
    int count = solutions.length;
    // The term 1/r² turns this off for a wave that has not begun to oscillate.
    double factor = 1 / (4 * (omega + 1 / (radius * radius)));
    for (double[] solution : solutions) {
      double[] values = Vectors.project(potential, Arrays.copyOf(solution, count));
      double[] slopes = Vectors.project(potential, Arrays.copyOfRange(solution, count, 2 * count));
      for (int i = 0; i < count; i++) {
        solution[i] -= factor * values[i];
        solution[count + i] += factor * slopes[i];
      }
    }
  }

  /** Each solution holds u in all channels, then u′, then its overlap with the source so far. */
  private void advance(double[][] solutions, double omega, double from, double to) {
    double[] state = MathArrays.concatenate(solutions);
    new DormandPrince853Integrator(0, to - from, TOLERANCE, TOLERANCE)
        .integrate(new Equations(system, omega), from, state, to, state);
    int length = solutions[0].length;
    Arrays.setAll(solutions, j -> Arrays.copyOfRange(state, j * length, (j + 1) * length));
  }

  private record Equations(Coupled system, double omega)
      implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      int count = system.channels().size();
      return count * (2 * count + 1);
    }

    @Override
    public void computeDerivatives(double r, double[] state, double[] change) {
      int count = system.channels().size();
      double[][] potential = system.potential().apply(r);
      Arrays.fill(change, 0);
      for (int i = 0; i < count; i++) {
        Channel channel = system.channels().get(i);
        double own =
            channel.orbital() * (channel.orbital() + 1) / (r * r) + channel.threshold() - omega;
        double source = r < system.range() + STRETCH ? channel.source().at(r) : 0;
        for (int start = 0; start < state.length; start += 2 * count + 1) {
          double curvature = own * state[start + i];
          for (int j = 0; j < count; j++) {
            curvature += potential[i][j] * state[start + j];
          }
          change[start + i] = state[start + count + i];
          change[start + count + i] = curvature;
          change[start + 2 * count] += source * state[start + i];
        }
      }
    }
  }

  /** Solves Fᵀ x = s as a real system of twice the size. */
  private double match(double[][] solutions, double omega, double radius) {
    int count = solutions.length;
    DMatrixRMaj jost = new DMatrixRMaj(2 * count, 2 * count);
    DMatrixRMaj overlaps = new DMatrixRMaj(2 * count, 1);
    for (int j = 0; j < count; j++) {
      overlaps.set(j, solutions[j][2 * count]);
      for (int i = 0; i < count; i++) {
        Complex entry =
            jost(system.channels().get(i), omega, radius, solutions[j][i], solutions[j][count + i]);
        jost.set(j, i, entry.getReal());
        jost.set(j, count + i, -entry.getImaginary());
        jost.set(count + j, i, entry.getImaginary());
        jost.set(count + j, count + i, entry.getReal());
      }
    }
    DMatrixRMaj amplitudes = new DMatrixRMaj(2 * count, 1);
    if (!CommonOps_DDRM.solve(jost, overlaps, amplitudes)) {
      throw new IllegalStateException("the Jost matrix is singular at " + omega);
    }
    return IntStream.range(0, 2 * count)
            .filter(i -> omega > system.channels().get(i % count).threshold())
            .mapToDouble(i -> Math.pow(amplitudes.get(i), 2))
            .sum()
        / Math.PI;
  }

  /**
   * (h u′ − h′ u)/√k with the outgoing free wave h, up to a phase. In a closed channel it is the
   * growing part u′ + κu.
   */
  private static Complex jost(
      Channel channel, double omega, double radius, double u, double slope) {
    double energy = omega - channel.threshold();
    double k = Math.sqrt(Math.max(LEAST_ENERGY, Math.abs(energy)));
    if (energy <= 0) {
      return new Complex(slope + k * u);
    }
    // Riccati-Hankel functions: h_(l+1) = (2l + 1) h_l/x − h_(l−1), and h_l′ = h_(l−1) − l h_l/x.
    int orbital = Math.max(0, channel.orbital());
    Complex lower = Complex.I;
    Complex wave = Complex.ONE;
    for (int l = 0; l < orbital; l++) {
      Complex higher = wave.multiply((2 * l + 1) / (k * radius)).subtract(lower);
      lower = wave;
      wave = higher;
    }
    return wave.multiply(slope + orbital * u / radius)
        .subtract(lower.multiply(k * u))
        .divide(Math.sqrt(k));
  }
}
