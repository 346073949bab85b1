package org.litinversion.validation.internal.systems;

import java.util.List;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;

/**
 * Four spin-polarised fermions on a line, moved suddenly from a harmonic trap into a well that
 * binds only two. Two, three or all four leave, at four thresholds. The size is the most oscillator
 * quanta above the lowest determinant.
 *
 * @param trap the oscillator length of the trap
 */
record SpilledFermions(SechWell well, double trap) implements Model {
  private static final int EVEN = -1;
  private static final int ODD = 0;
  private static final double LENGTH = 1.15;

  static Model of(Draw draw) {
    return new SpilledFermions(new SechWell(draw.around(1.55)), draw.around(1.1));
  }

  @Override
  public Spectrum spectrum(int size) {
    return configurations(EVEN, size / 2)
        .spectrumWith(configurations(ODD, size / 2), size / 2)
        .relativeTo(well.energy(EVEN) + well.energy(ODD));
  }

  private Configurations configurations(int parity, int nodes) {
    Oscillator basis = new Oscillator(parity, nodes + 2, LENGTH);
    return Configurations.fermions(
        basis.hamiltonian(well),
        List.of(basis.overlaps(orbital(parity, 0)), basis.overlaps(orbital(parity, 1))),
        nodes);
  }

  private Response orbital(int parity, int nodes) {
    return new Oscillator(parity, 2, trap).function(nodes);
  }

  @Override
  public Truth truth() {
    return pair(EVEN).with(pair(ODD)).truth();
  }

  /**
   * Two fermions in orbitals a and b have R_aa ∗ R_bb − R_ab ∗ R_ab, where 2 R_ab is the strength
   * of a + b less R_aa and R_bb.
   */
  private Strength pair(int parity) {
    Response a = orbital(parity, 0);
    Response b = orbital(parity, 1);
    Strength first = well.strength(parity, a);
    Strength second = well.strength(parity, b);
    Strength twiceMixed =
        well.strength(parity, r -> a.at(r) + b.at(r)).plus(-1, first).plus(-1, second);
    return first.with(second).plus(-0.25, twiceMixed.with(twiceMixed));
  }

  /** Two particles leave with the power ½ each, and their convolution adds 1. */
  @Override
  public double exponent() {
    return 2;
  }
}
