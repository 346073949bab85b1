package org.litinversion.validation.deuteron;

import java.util.Arrays;
import org.apache.commons.math3.special.BesselJ;

/** The right-hand side of eq. (3), exp(i q·r/2) |Ψ₀⟩, by multipole and channel, spin-averaged. */
final class Sources {
  private final RadialMesh mesh;
  private final double[][] ground;

  /** j_λ(qr/2), by radius and then by λ. */
  private final double[][] bessel;

  private Sources(RadialMesh mesh, double[][] ground, double[][] bessel) {
    this.mesh = mesh;
    this.ground = ground;
    this.bessel = bessel;
  }

  /** The sources of the multipoles below {@code count}, at a momentum transfer in fm⁻¹. */
  static Sources of(GroundState state, RadialMesh mesh, double q, int count) {
    double[][] ground = state.on(mesh);
    double[][] bessel =
        Arrays.stream(mesh.radii())
            .mapToObj(r -> sphericalBessel(q * r / 2, count))
            .toArray(double[][]::new);
    return new Sources(mesh, ground, bessel);
  }

  private static double[] sphericalBessel(double x, int count) {
    double factor = Math.sqrt(Math.PI / (2 * x));
    return Arrays.stream(BesselJ.rjBesl(x, 0.5, count).getVals()).map(j -> factor * j).toArray();
  }

  /** The radial source in each of a channel's waves. */
  double[][] of(int lambda, Channel channel) {
    double[][] source = new double[2][mesh.size()];
    for (int wave = 0; wave < channel.orbitals().size(); wave++) {
      double fromS = angular(lambda, channel.j(), channel.orbitals().get(wave), 0);
      double fromD = angular(lambda, channel.j(), channel.orbitals().get(wave), 2);
      Arrays.setAll(
          source[wave], n -> bessel[n][lambda] * (fromS * ground[0][n] + fromD * ground[1][n]));
    }
    return source;
  }

  private static double angular(int lambda, int j, int to, int from) {
    return Wigner.sign(lambda)
        * Math.sqrt((2.0 * lambda + 1) * (2 * j + 1) * (2 * to + 1) * (2 * from + 1))
        * Wigner.sixJ(to, j, 1, 1, from, lambda)
        * Wigner.threeJ(to, lambda, from);
  }

  /** The whole strength of a multipole. Over all multipoles it adds up to 1. */
  double strength(int lambda) {
    return Channel.reachedBy(lambda).stream()
        .map(channel -> of(lambda, channel))
        .mapToDouble(source -> mesh.overlap(source, source))
        .sum();
  }

  /** The part of a multipole's strength that leaves the deuteron bound. */
  double elasticStrength(int lambda) {
    return Channel.reachedBy(lambda).contains(Channel.BOUND)
        ? Math.pow(mesh.overlap(ground, of(lambda, Channel.BOUND)), 2)
        : 0;
  }
}
