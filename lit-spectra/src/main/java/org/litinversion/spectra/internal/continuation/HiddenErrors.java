package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.List;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The errors that all fits share, and that their agreement therefore does not show.
 *
 * @param error the relative error of the rational fits
 * @param resonances the k of the poles whose widths are known
 * @param peaks the k of all poles that make peaks
 */
record HiddenErrors(
    Blend blend,
    double error,
    List<Double> resonances,
    List<Double> peaks,
    Nodes nodes,
    Measure measure,
    Source source) {
  /**
   * A basis whose highest line still has a share w of the strength ends before the response does.
   * It then misplaces the ground state and the interaction too, and R is off by about w to this
   * power.
   */
  private static final double CUT_SHORT = 2.0 / 3;

  /** No basis gives R better than this share. */
  private static final double LEAST = 1e-6;

  /** A supposed flaw counts half if the error of the fits is this many times below it. */
  private static final double EXCLUDED = 25;

  /** Lines that miss the strength of their cells by more than this share are no bins. */
  private static final double CELLS = 0.25;

  /** As modes about a mean. */
  List<double[]> about(double[] mean) {
    // A known resonance has high moments of its own. Other fine structure of the fits may be
    // chance.
    double scatter =
        Fluctuation.of(measure, nodes, resonances.isEmpty() ? nodes.map(i -> 0) : mean);
    double top =
        source == Source.SPECTRUM && !measure.hasEdge()
            ? Math.abs(measure.highest().strength())
            : 0;
    double[] everywhere = {LEAST, scatter * left(scatter), Math.pow(top, CUT_SHORT)};
    List<double[]> modes = new ArrayList<>(nodes.waves(Vectors.norm(everywhere), mean));

    Binning cells = Binning.of(measure);
    double[] change = cells.change(nodes, mean);
    double binned = binned(cells, mean, change);
    // Bins are no quadrature rule, so the rational fits have no claim to beat the base fit's error.
    if (binned > 0) {
      modes.addAll(nodes.shifted(Vectors.scaled(binned, change)));
      blend.replaced().forEach(mode -> modes.add(Vectors.scaled(binned / Normal.Z95, mode)));
    }
    // Between the lines, a peak that is no known resonance may as well be its own average.
    double[] fine =
        nodes.map(
            i ->
                cells.isNear(nodes.k(i), peaks) && !cells.isNear(nodes.k(i), resonances)
                    ? change[i]
                    : 0);
    double doubt = (1 - binned) * blend.share() * left(nodes.share(fine, mean, 1));
    modes.addAll(nodes.shifted(Vectors.scaled(doubt / Normal.Z95, fine)));
    return modes;
  }

  /** How far the lines count as the bins of a histogram. */
  private double binned(Binning cells, double[] mean, double[] change) {
    if (source == Source.SMOOTH_TABLE) {
      return 0;
    }
    if (cells.isEven()) {
      return 1;
    }
    double mismatch = cells.mismatch(nodes, nodes.map(i -> mean[i] + change[i]));
    // Two neighbouring cells share each mismatch.
    return source == Source.TABLE && mismatch < CELLS ? left(mismatch / 2) : 0;
  }

  /** The share of a flaw that the agreement of the fits does not exclude. */
  double left(double flaw) {
    return 1 / (1 + Math.pow(flaw / (EXCLUDED * error), 2));
  }
}
