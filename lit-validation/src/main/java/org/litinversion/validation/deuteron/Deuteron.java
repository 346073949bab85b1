package org.litinversion.validation.deuteron;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Limit;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.validation.bases.RadialBasis;
import org.litinversion.validation.deuteron.RadialEquation.Boundary;
import org.litinversion.validation.deuteron.RadialEquation.Wave;

/**
 * The longitudinal response of the deuteron and its Lorentz transform, with the Reid soft-core
 * potential. The operator is that of a point proton, exp(i q·r/2), so the total strength is 1.
 * Energies are in MeV from the break-up threshold, and at most 10,000 in size. Immutable.
 */
public final class Deuteron {
  /** In fm⁻². The quasi-elastic peak is then at 1 GeV, far beyond what the potential describes. */
  private static final double MAX_Q_SQUARED = 100;

  /** In fm⁻². Below this the break-up strength is lost in the rounding of the elastic line. */
  private static final double MIN_Q_SQUARED = 1e-6;

  /** In MeV. It bounds the mesh, whose step follows the wavelength. */
  private static final double MAX_ENERGY = 10_000;

  /** In MeV. The transform grows as 1/σ_I², and below this the mesh's error in E₀ would show. */
  private static final double MIN_WIDTH = 1e-3;

  /** In fm. A smaller box lies inside the range of the force. */
  private static final double MIN_CUTOFF = 1;

  /** In fm. It bounds the mesh. */
  private static final double MAX_CUTOFF = 500;

  /** In fm. The source has fallen to 1e-6 here, so the waves beyond are free. */
  private static final double MATCHING_RADIUS = 60;

  /** Resolves the repulsive core to about 1e-5. */
  private static final double STEP = 0.08;

  /** Numerov's error in a wavelength is the fourth power of this phase over 480, about 3e-6. */
  private static final double PHASE_PER_STEP = 0.2;

  /** The share of the sum rule that the omitted multipoles may hold. */
  private static final double OMITTED = 1e-6;

  /** Multipoles up to the quadrupole always count, since they hold the elastic line. */
  private static final int LEAST_MULTIPOLES = 3;

  private final GroundState ground;
  private final double q;
  private final List<Integer> multipoles;
  private final OptionalDouble cutoff;

  private Deuteron(GroundState ground, double q, List<Integer> multipoles, OptionalDouble cutoff) {
    this.ground = ground;
    this.q = q;
    this.multipoles = multipoles;
    this.cutoff = cutoff;
  }

  /**
   * The deuteron at a squared momentum transfer from 1e-6 to 100 fm⁻²; the paper has 5. It has as
   * many multipoles as exhaust the sum rule to 1e-6.
   */
  public static Deuteron at(double qSquared) {
    requireWithin(qSquared, MIN_Q_SQUARED, MAX_Q_SQUARED, "q^2", "fm^-2");
    GroundState ground = GroundState.of();
    double q = Math.sqrt(qSquared);
    // Beyond λ = qr/2 the Bessel functions vanish at every radius of the mesh.
    int count = LEAST_MULTIPOLES + (int) (q * MATCHING_RADIUS / 2);
    Sources sources = Sources.of(ground, mesh(MATCHING_RADIUS, q / 2), q, count);
    double omitted = sources.strength(count - 1);
    while (count > LEAST_MULTIPOLES && omitted < OMITTED) {
      count--;
      omitted += sources.strength(count - 1);
    }
    return new Deuteron(
        ground, q, IntStream.range(0, count).boxed().toList(), OptionalDouble.empty());
  }

  /**
   * Sets Ψ̃ = 0 at a radius from 1 to 500 fm; the paper has 20. This affects only the transform.
   */
  public Deuteron withCutoff(double radiusInFm) {
    requireWithin(radiusInFm, MIN_CUTOFF, MAX_CUTOFF, "the cut-off radius", "fm");
    return new Deuteron(ground, q, multipoles, OptionalDouble.of(radiusInFm));
  }

  /** Restricts the transform, the response and the elastic strength to some multipoles λ. */
  public Deuteron multipoles(IntPredicate keep) {
    List<Integer> kept = multipoles.stream().filter(keep::test).toList();
    if (kept.isEmpty()) {
      throw new InvalidInputException("none of the multipoles " + multipoles + " is kept");
    }
    return new Deuteron(ground, q, kept, cutoff);
  }

  /** The binding energy, which is positive. The elastic line lies that far below the threshold. */
  public double bindingEnergy() {
    return -ground.energy();
  }

  /** The D wave's share of the ground state, from 0 to 1. */
  public double dStateProbability() {
    return ground.dStateProbability();
  }

  /** The strength of the elastic line, which only λ = 0 and 2 feed. */
  public double elasticStrength() {
    Sources sources = sources(mesh(MATCHING_RADIUS, q / 2));
    return multipoles.stream().mapToDouble(sources::elasticStrength).sum();
  }

  /**
   * L = ⟨Ψ̃|Ψ̃⟩ in MeV⁻², eq. (5) of the paper, from the solutions of eq. (3). It includes the
   * elastic line.
   *
   * @param sigmaR ascending
   * @param sigmaI at least 0.001
   */
  public Transform transform(double[] sigmaR, double sigmaI) {
    Transform points = Transform.of(sigmaR, sigmaI, new double[sigmaR.length]);
    requireWithin(sigmaI, MIN_WIDTH, MAX_ENERGY, "sigma_I", "MeV");
    requireEnergies(sigmaR, "sigma_R");
    // By the continuity equation, the flux that leaves the mesh is σ_I times the norm beyond it.
    return points.withValues(
        sumOverChannels(
            Arrays.stream(sigmaR).mapToObj(real -> new Complex(real, sigmaI)).toList(),
            cutoff,
            (equation, sigma) -> {
              Wave wave = equation.solve(sigma);
              return wave.norm() + wave.flux() / sigmaI;
            }));
  }

  /**
   * The continuum R(ω) in MeV⁻¹, eq. (2) of the paper, as the outgoing flux of the scattering
   * solutions over π. It is zero at and below the threshold.
   */
  public double[] response(double[] omega) {
    requireEnergies(omega, "omega");
    return sumOverChannels(
        Arrays.stream(omega).mapToObj(Complex::new).toList(),
        OptionalDouble.empty(),
        (equation, energy) -> energy.getReal() > 0 ? equation.solve(energy).flux() / Math.PI : 0);
  }

  /**
   * The lines of the Hamiltonian in a truncated basis whose length is in fm, the elastic line among
   * them. The source is still that of the exact ground state.
   */
  public Spectrum spectrum(RadialBasis basis) {
    RadialMesh mesh = mesh(MATCHING_RADIUS, q / 2);
    Sources sources = sources(mesh);
    return Spectrum.ofLines(
        Parallel.common()
            .map(
                multipoles.size(),
                Progress.none(),
                k -> {
                  int lambda = multipoles.get(k);
                  return Channel.reachedBy(lambda).stream()
                      .flatMap(
                          channel ->
                              TruncatedChannel.lines(
                                  channel, basis, mesh, sources.of(lambda, channel))
                                  .stream())
                      .toList();
                })
            .stream()
            .flatMap(List::stream)
            .toList());
  }

  private double[] sumOverChannels(
      List<Complex> energies,
      OptionalDouble wall,
      ToDoubleBiFunction<RadialEquation, Complex> observable) {
    double largest = energies.stream().mapToDouble(Complex::abs).max().orElse(0);
    RadialMesh mesh =
        mesh(
            wall.orElse(MATCHING_RADIUS),
            Math.max(q / 2, Math.sqrt(largest / RadialEquation.HBAR2_OVER_M)));
    Boundary boundary = wall.isPresent() ? Boundary.WALL : Boundary.OUTGOING;
    Sources sources = sources(mesh);
    double[] sum = new double[energies.size()];
    Parallel.common()
        .map(
            multipoles.size(),
            Progress.none(),
            k -> {
              int lambda = multipoles.get(k);
              double[] part = new double[energies.size()];
              for (Channel channel : Channel.reachedBy(lambda)) {
                var equation =
                    RadialEquation.of(channel, mesh, boundary, sources.of(lambda, channel));
                for (int i = 0; i < part.length; i++) {
                  part[i] += observable.applyAsDouble(equation, energies.get(i));
                }
              }
              return part;
            })
        .forEach(part -> Vectors.addScaled(sum, 1, part));
    return sum;
  }

  private Sources sources(RadialMesh mesh) {
    return Sources.of(ground, mesh, q, multipoles.get(multipoles.size() - 1) + 1);
  }

  private static RadialMesh mesh(double radius, double momentum) {
    return RadialMesh.of(radius, Math.min(STEP, PHASE_PER_STEP / momentum));
  }

  private static void requireEnergies(double[] energies, String name) {
    Limit.DEUTERON_ENERGIES.require(energies.length, InvalidInputException::new);
    for (double energy : energies) {
      requireWithin(energy, -MAX_ENERGY, MAX_ENERGY, name, "MeV");
    }
  }

  private static void requireWithin(
      double value, double min, double max, String name, String unit) {
    if (!(value >= min && value <= max)) {
      throw new InvalidInputException(
          name + " must be from " + min + " to " + max + " " + unit + ", not " + value);
    }
  }
}
