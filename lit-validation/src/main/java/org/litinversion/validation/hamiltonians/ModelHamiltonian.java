package org.litinversion.validation.hamiltonians;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.forward.Sampling;
import org.litinversion.kernel.internal.linear.LanczosRun;
import org.litinversion.validation.Benchmark;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.internal.ComparedRange;

/**
 * A particle in one or more partial waves, with ħ²/2μ = 1 and the lowest threshold at 0. Its
 * spectrum comes from a truncated basis, and its true response from the scattering solutions.
 * Immutable.
 */
public final class ModelHamiltonian {
  /** The kinds of model. */
  public enum Kind {
    /** A p wave in an exponential well: one peak near the threshold and a long tail. */
    DIPOLE,
    /** An s wave in a Gaussian well that binds a level. */
    BOUND_LEVEL,
    /** A p wave under a Coulomb barrier, so with no power law at the threshold. */
    CHARGED,
    /** An f wave held by its centrifugal barrier, over a p-wave background. */
    SHAPE_RESONANCE,
    /** An s wave behind the barrier V₀ r² exp(−r), which holds a narrow resonance. */
    BARRIER_RESONANCE,
    /** Three waves that open at different energies. */
    THRESHOLDS
  }

  private final String name;
  private final List<Wave> waves;
  private final OptionalDouble exponent;

  private ModelHamiltonian(String name, OptionalDouble exponent, Wave... waves) {
    this.name = name;
    this.exponent = exponent;
    this.waves = List.of(waves);
  }

  /**
   * A model whose strengths and ranges are drawn within 15% of usual ones; seed 0 has just those.
   */
  public static ModelHamiltonian of(Kind kind, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double depth = seed == 0 ? 1 : random.nextDouble(0.85, 1.15);
    double decay = seed == 0 ? 1 : random.nextDouble(0.85, 1.15);
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + seed;
    Response well = r -> -depth * Math.exp(-r / 1.2);
    return switch (kind) {
      case DIPOLE ->
          new ModelHamiltonian(name, OptionalDouble.of(1.5), wave(1, 0, well, 0.45 * decay, 1));
      case BOUND_LEVEL ->
          new ModelHamiltonian(
              name,
              OptionalDouble.of(0.5),
              wave(0, 0, r -> -1.3 * depth * Math.exp(-r * r / 3), 1.3 * decay, 1));
      case CHARGED ->
          new ModelHamiltonian(
              name,
              OptionalDouble.empty(),
              wave(1, 0, r -> well.at(r) + 1.2 / Math.hypot(r, 1), 0.8 * decay, 1));
      case SHAPE_RESONANCE ->
          new ModelHamiltonian(
              name,
              OptionalDouble.of(1.5),
              wave(
                  3,
                  0,
                  r -> -3.4 * Math.pow(depth, 0.3) / (1 + Math.exp((r - 3) / 0.5)),
                  1.4 * decay,
                  1),
              wave(1, 0, well, decay, 1));
      case BARRIER_RESONANCE ->
          new ModelHamiltonian(
              name,
              OptionalDouble.of(0.5),
              wave(0, 0, r -> 15 * depth * r * r * Math.exp(-r), 1.2 * decay, 1));
      case THRESHOLDS ->
          new ModelHamiltonian(
              name,
              OptionalDouble.of(1.5),
              wave(1, 0, well, 0.7 * decay, 1),
              wave(1, 0.8 * depth, well, decay, 0.7),
              wave(2, 1.7 * decay, well, depth, 0.8));
    };
  }

  /** With the source r^(l+1) exp(−κ √(r² + 1)), normalised to a strength. */
  private static Wave wave(
      int orbital, double threshold, Response potential, double kappa, double strength) {
    Response shape = r -> Math.pow(r, orbital + 1) * Math.exp(-kappa * Math.hypot(r, 1));
    double norm =
        Math.sqrt(
            strength
                / Grid.panels(new Interval(0, 100).points(101))
                    .integrate(r -> Math.pow(shape.at(r), 2)));
    return new Wave(orbital, threshold, potential, r -> norm * shape.at(r));
  }

  /** The lines of all waves in a basis. */
  public Spectrum spectrum(RadialBasis basis) {
    return Spectrum.ofLines(waves.stream().flatMap(wave -> wave.lines(basis).stream()).toList());
  }

  /** The true continuum. Each value costs a few milliseconds. */
  public Response response() {
    return omega -> waves.stream().mapToDouble(wave -> wave.response(omega)).sum();
  }

  /** The problem of a spectrum of this model, compared over 99% of its continuum's strength. */
  public Benchmark benchmark(Spectrum spectrum) {
    Problem problem = Sampling.of(spectrum).withThreshold(0).problem();
    return new Benchmark(
        name,
        exponent.isPresent() ? problem.withThresholdExponent(exponent.getAsDouble()) : problem,
        response(),
        ComparedRange.of(spectrum(new RadialBasis(RadialBasis.Kind.LAGUERRE, 60, 0.3))));
  }

  /** The coefficients that some Lanczos steps give, fewer than the spectrum has lines. */
  public static Spectrum lanczos(Spectrum spectrum, int steps) {
    if (steps < 1 || steps >= spectrum.size()) {
      throw new InvalidInputException(
          "a spectrum of "
              + spectrum.size()
              + " lines allows 1 to "
              + (spectrum.size() - 1)
              + " steps, not "
              + steps);
    }
    LanczosRun run =
        LanczosRun.of(
            spectrum.lines().stream().mapToDouble(Line::energy).toArray(),
            spectrum.lines().stream().mapToDouble(line -> Math.sqrt(line.strength())).toArray(),
            steps);
    return Spectrum.ofLanczos(run.alphas, run.betas).times(spectrum.total());
  }
}
