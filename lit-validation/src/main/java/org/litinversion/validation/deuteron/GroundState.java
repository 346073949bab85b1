package org.litinversion.validation.deuteron;

import java.util.Arrays;
import java.util.List;
import org.litinversion.api.Response;
import org.litinversion.kernel.Interpolation;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.deuteron.RadialEquation.Boundary;

/** The bound state of the ³S₁–³D₁ channel, by inverse iteration. */
final class GroundState {
  /** The wave has fallen to 1e-8 at this radius, in fm. */
  private static final double REACH = 80;

  /** Fine enough for a cubic spline to carry the waves to other meshes to 1e-8. */
  private static final double STEP = 0.02;

  /** Any energy nearer to the bound state than to the continuum will do, in MeV. */
  private static final double SHIFT = -2;

  /** Each iteration gains a digit. */
  private static final int ITERATIONS = 14;

  private final double energy;
  private final double dStateProbability;
  private final List<Response> waves;

  private GroundState(double energy, double dStateProbability, List<Response> waves) {
    this.energy = energy;
    this.dStateProbability = dStateProbability;
    this.waves = waves;
  }

  static GroundState of() {
    RadialMesh mesh = RadialMesh.of(REACH, STEP);
    double[] none = new double[mesh.size()];
    double[][] state = {Arrays.stream(mesh.radii()).map(r -> r * Math.exp(-r)).toArray(), none};
    double gain = 0;
    for (int k = 0; k < ITERATIONS; k++) {
      double[][] next =
          RadialEquation.of(Channel.BOUND, mesh, Boundary.OUTGOING, state).boundWaves(SHIFT);
      gain = mesh.overlap(state, next);
      double scale = 1 / Math.sqrt(mesh.overlap(next, next));
      state = new double[][] {Vectors.scaled(scale, next[0]), Vectors.scaled(scale, next[1])};
    }
    double energy = SHIFT + 1 / gain;
    double dStateProbability = mesh.overlap(state, new double[][] {none, state[1]});
    List<Response> waves =
        Arrays.stream(state).map(u -> Interpolation.spline(mesh.radii(), u)).toList();
    return new GroundState(energy, dStateProbability, waves);
  }

  /** In MeV from the break-up threshold. */
  double energy() {
    return energy;
  }

  double dStateProbability() {
    return dStateProbability;
  }

  /** The S and D waves u(r), normalised together to 1. */
  double[][] on(RadialMesh mesh) {
    return waves.stream()
        .map(u -> Arrays.stream(mesh.radii()).map(r -> r < REACH ? u.at(r) : 0).toArray())
        .toArray(double[][]::new);
  }
}
