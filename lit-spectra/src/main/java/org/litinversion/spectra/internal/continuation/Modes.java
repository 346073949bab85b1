package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.Random;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.spectra.internal.base.Estimate;

/** Independent changes that keep the constraints. The draws and the band are made of them. */
record Modes(List<SumRules.Change> changes) {
  /** Of some changes, from which the total and the first moment are then taken out. */
  static Modes of(List<double[]> free, SumRules rules) {
    return new Modes(
        free.stream()
            .map(double[]::clone)
            .map(change -> new SumRules.Change(change, rules.restore(change)))
            .toList());
  }

  /** The standard deviation at each node. */
  double[] deviation() {
    List<double[]> modes = changes.stream().map(SumRules.Change::continuum).toList();
    return new Estimate(modes.get(0), modes).deviation();
  }

  /** Their sum, with a unit normal amount of each. */
  SumRules.Change draw(Random random) {
    double[] change = new double[changes.get(0).continuum().length];
    double level = 0;
    for (SumRules.Change mode : changes) {
      double amount = random.nextGaussian();
      Vectors.addScaled(change, amount, mode.continuum());
      level += amount * mode.level();
    }
    return new SumRules.Change(change, level);
  }
}
