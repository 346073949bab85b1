package org.litinversion.spectra.internal.continuation;

import java.util.ArrayList;
import java.util.List;
import org.litinversion.api.internal.Normal;
import org.litinversion.kernel.internal.linear.Vectors;

/** The errors that all fits share, and that their agreement therefore does not show. */
final class HiddenErrors {
  /** No list of lines is taken to be more exact than this share. */
  private static final double LEAST = 1e-6;

  /**
   * A basis whose highest line still has a share w of the strength ends before the response does.
   * It then misplaces the ground state and the interaction too, and R is off by about w to this
   * power.
   */
  private static final double CUT_SHORT = 2.0 / 3;

  /** A supposed flaw counts half if the error of the fits is this many times below it. */
  private static final double EXCLUDED = 25;

  /** Lines that miss the strength of their cells by more than this share are no bins. */
  private static final double CELLS = 0.2;

  private HiddenErrors() {}

  /**
   * As modes about a mean.
   *
   * @param given whether the lines were given, and not read from a table
   * @param error the relative error of the rational fits
   */
  static List<double[]> of(
      double[] mean, Nodes nodes, Measure measure, boolean given, double error) {
    double scatter = Fluctuation.of(measure);
    double top = given && !measure.hasEdge() ? Math.abs(measure.highest().strength()) : 0;
    double[] everywhere = {LEAST, scatter * left(scatter, error), Math.pow(top, CUT_SHORT)};
    List<double[]> modes = new ArrayList<>(nodes.waves(Vectors.norm(everywhere), mean));
    Binning bins = Binning.of(measure);
    double[] change = bins.change(nodes, mean);
    double mismatch = bins.mismatch(nodes, mean);
    if (bins.isEven()) {
      modes.addAll(nodes.shifted(change));
    } else if (!given && mismatch < CELLS) {
      // Uneven bins also stand off their centres of strength, which the fits take for structure.
      // Two neighbouring cells share each mismatch.
      double part =
          left(Math.hypot(Normal.Z95 * nodes.share(change, mean, 1), mismatch / 2), error);
      modes.addAll(nodes.shifted(Vectors.scaled(part, change)));
      modes.addAll(nodes.waves(part * mismatch / 2 / Normal.Z95, mean));
    }
    return modes;
  }

  /** The share of a flaw that the agreement of the fits does not exclude. */
  private static double left(double flaw, double error) {
    return 1 / (1 + Math.pow(flaw / (EXCLUDED * error), 2));
  }
}
