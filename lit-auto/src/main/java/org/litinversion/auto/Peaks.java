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

  /** The peaks' positions in u = √(x/reach). */
  private final List<Double> positions = new ArrayList<>();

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
    double position = 0;
    for (int q = 0; q < count; q++) {
      double density = Math.sqrt(nodes[q]) * response[q];
      if (rising ? density > extreme : density < extreme) {
        extreme = density;
        position = Math.sqrt(nodes[q] / reach);
      } else if (rising && extreme > FAINT * highest && density < VALLEY * extreme) {
        positions.add(position);
        rising = false;
        extreme = density;
      } else if (!rising && VALLEY * density > extreme) {
        rising = true;
      }
    }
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
