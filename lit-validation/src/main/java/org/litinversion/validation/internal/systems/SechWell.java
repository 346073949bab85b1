package org.litinversion.validation.internal.systems;

import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.api.Response;

/**
 * The Pöschl-Teller well V = −λ(λ + 1) sech² r. Its lowest even level is sech^λ r at −λ², and its
 * lowest odd or s-wave level is sech^(λ−1) r tanh r at −(λ − 1)².
 */
record SechWell(double lambda) implements Response {
  /** The well and the sources in it have fallen below 1e-7 by this radius. */
  private static final double RANGE = 13;

  @Override
  public double at(double r) {
    double cosh = Math.cosh(r);
    return -lambda * (lambda + 1) / (cosh * cosh);
  }

  /** The energy of the lowest level with l = −1 or 0. */
  double energy(int orbital) {
    return -Math.pow(lambda - orbital - 1, 2);
  }

  /** That level's normalised radial function. */
  Response level(int orbital) {
    return Channel.normalised(
        r -> Math.pow(Math.cosh(r), orbital + 1 - lambda) * Math.pow(Math.tanh(r), orbital + 1), 1);
  }

  /** The strength of a source, in a wave where the well binds one level if l ≤ 0, and else none. */
  Strength strength(int orbital, Response source) {
    Response continuum = new Scattering(Coupled.single(orbital, this, source, RANGE));
    if (orbital > 0) {
      return Strength.of(List.of(), continuum);
    }
    Response level = level(orbital);
    double overlap = Channel.RADII.integrate(r -> level.at(r) * source.at(r));
    return Strength.of(List.of(Line.of(energy(orbital), overlap * overlap)), continuum);
  }
}
