package org.litinversion.spectra.internal.continuation;

import java.util.List;
import org.litinversion.api.Line;
import org.litinversion.kernel.internal.conventions.Conventions;

/** The lines smeared out one by one: a rough response for the energies that no fit reaches. */
final class Tail {
  private Tail() {}

  /** The k beyond which a line has next to no strength. */
  static double end(Line line) {
    return Math.sqrt(line.energy()) * Math.exp(2 * Conventions.WIDEST);
  }

  /** The response, and the same of the absolute strengths, at each node. */
  static double[][] of(Measure measure, Nodes nodes) {
    List<Line> lines = measure.lines().stream().filter(line -> line.energy() > 0).toList();
    double[] logs = nodes.map(i -> 2 * Math.log(nodes.k(i)));
    double[][] sums = new double[2][nodes.size()];
    for (int j = 0; j < lines.size(); j++) {
      Line line = lines.get(j);
      double gap =
          Math.log(
                  lines.get(Math.min(j + 1, lines.size() - 1)).energy()
                      / lines.get(Math.max(j - 1, 0)).energy())
              / 2;
      // Each line is a Gaussian in ln x as wide as its gap, and no narrower than a step of the
      // nodes.
      double width = Math.max(2 * Nodes.GROWTH, Math.min(Conventions.WIDEST, gap));
      // This centre keeps the line's first moment.
      double centre = Math.log(line.energy()) - width * width / 2;
      for (int i = 1; i < logs.length; i++) {
        double z = (logs[i] - centre) / width;
        // Further out, a Gaussian is below the rounding of its peak.
        if (z * z < -2 * Math.log(Math.ulp(1.0))) {
          double density = Math.exp(-z * z / 2 - logs[i]) / (width * Math.sqrt(2 * Math.PI));
          sums[0][i] += line.strength() * density;
          sums[1][i] += Math.abs(line.strength()) * density;
        }
      }
    }
    return sums;
  }
}
