package org.litinversion.auto;

import java.util.ArrayList;
import java.util.List;

/** The peaks of a fit between which the response all but vanishes: what discrete lines become. */
final class Peaks {
  /** Overlapping resonances leave far more than this share of the lower one between them. */
  private static final double VALLEY = 0.1;

  /** A peak with less than this share of the strength within its neighbourhood is not a line. */
  private static final double FAINT = 1e-3;

  /** Lines up to this many times the reach of the data still show in them. */
  private static final double SEEN = 1.3;

  /** The band around uneven lines, as a share of their frequency. */
  private static final double UNEVEN = 0.2;

  /** A peak narrower than this many σ_I at half its height may be a line. */
  private static final double SHARP = 0.6;

  /** The peaks' positions in u = √(x/reach). */
  private final List<Double> positions = new ArrayList<>();

  private int sharp;

  Peaks(Observations data, Fit fit) {
    double reach = data.shape().mesh().reach();
    double[] nodes = data.nodes();
    double[] response = fit.stage().amounts(fit.coefficients());
    int count = 0;
    double highest = 0;
    for (; nodes[count] < SEEN * reach; count++) {
      highest = Math.max(highest, Math.sqrt(nodes[count]) * response[count]);
    }
    // Walks up to a peak, then down to a valley, and so on; the density is per unit of √x.
    boolean rising = true;
    double extreme = 0;
    int top = 0;
    for (int q = 0; q < count; q++) {
      double density = Math.sqrt(nodes[q]) * response[q];
      if (rising ? density > extreme : density < extreme) {
        extreme = density;
        top = q;
      } else if (rising && extreme > FAINT * highest && density < VALLEY * extreme) {
        positions.add(Math.sqrt(nodes[top] / reach));
        sharp += width(nodes, response, top) < SHARP ? 1 : 0;
        rising = false;
        extreme = density;
      } else if (!rising && VALLEY * density > extreme) {
        rising = true;
      }
    }
  }

  private static double width(double[] nodes, double[] response, int top) {
    int low = top;
    while (low > 0 && response[low] > response[top] / 2) {
      low--;
    }
    int high = top;
    while (high < nodes.length - 1 && response[high] > response[top] / 2) {
      high++;
    }
    return nodes[high] - nodes[low];
  }

  /** Whether most peaks are too narrow for the data to have resolved them as resonances. */
  boolean areSharp() {
    return 2 * sharp > count();
  }

  int count() {
    return positions.size();
  }

  /** A wide comb with the spacing of these two or more peaks, in which wide gaps weigh most. */
  Comb comb() {
    double squares = 0;
    for (int k = 1; k < count(); k++) {
      squares += Math.pow(positions.get(k) - positions.get(k - 1), 2);
    }
    double spacing = squares / (positions.get(count() - 1) - positions.get(0));
    int centre = (int) Math.round(2 * Math.PI / (spacing * Waves.STEP));
    return new Comb(centre, Math.max(1, UNEVEN * centre), Comb.FULL_DEPTH);
  }
}
