package org.litinversion.validation.internal.systems;

import java.util.Collections;
import java.util.stream.Stream;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;

/**
 * SET ASIDE: see {@link Group#SET_ASIDE}.
 *
 * <p>Five bosons in the s level of a spherical well. The probe lifts two of them into one p wave by
 * a factor r each, and leaves a shallower well, in which the other three are shaken. The size is
 * the most oscillator quanta above the lowest such state.
 */
record LiftedBosons(SechWell before, SechWell after) implements Model {
  private static final int SHAKEN = 3;
  private static final int LIFTED = 2;
  private static final double LENGTH = 0.9;

  static Model of(Draw draw) {
    return new LiftedBosons(new SechWell(draw.around(2.9)), new SechWell(draw.around(1.9)));
  }

  private Response lifted() {
    Response level = before.level(0);
    return Channel.normalised(r -> r * level.at(r), 1);
  }

  @Override
  public Spectrum spectrum(int size) {
    return configurations(0, before.level(0), SHAKEN, size / 2)
        .spectrumWith(configurations(1, lifted(), LIFTED, size / 2), size / 2)
        .relativeTo(SHAKEN * after.energy(0));
  }

  private Configurations configurations(int orbital, Response source, int count, int nodes) {
    Oscillator basis = new Oscillator(orbital, nodes + 1, LENGTH);
    return Configurations.bosons(basis.hamiltonian(after), basis.overlaps(source), count, nodes);
  }

  @Override
  public Truth truth() {
    return Stream.concat(
            Collections.nCopies(LIFTED, after.strength(1, lifted())).stream(),
            Collections.nCopies(SHAKEN, after.strength(0, before.level(0))).stream())
        .reduce(Strength::with)
        .orElseThrow()
        .truth();
  }

  /** Two particles leave with the power 3/2 each, and their convolution adds 1. */
  @Override
  public double exponent() {
    return 4;
  }
}
