package org.litinversion.spectra.internal.continuation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.litinversion.api.Response;

/**
 * The strength under a smooth window over the bulk. A fit that has rebuilt the lines has next to
 * none on the axis, and all such fits agree with each other.
 */
final class BulkStrength {
  /** A response that misses this share of it is not that of the lines. */
  static final double TOLERATED = 0.15;

  /** The window exp(−(k/EDGE)⁴) has closed by the end. */
  private static final double EDGE = 0.9;

  private static final double END = 1.4;

  /** Samples of a fit, as close as those at which fits are compared. */
  private static final int POINTS = 200;

  private final double wanted;
  private final double size;

  private BulkStrength(double wanted, double size) {
    this.wanted = wanted;
    this.size = size;
  }

  static BulkStrength of(Measure measure) {
    double[] terms =
        measure.lines().stream()
            .mapToDouble(line -> line.strength() * window(Math.sqrt(line.energy())))
            .toArray();
    double wanted = Arrays.stream(terms).sum();
    double size = Arrays.stream(terms).map(Math::abs).sum();
    return new BulkStrength(wanted, size);
  }

  private static double window(double k) {
    return Math.exp(-Math.pow(k / EDGE, 4));
  }

  /** The share by which a response on some nodes misses it. */
  double missedBy(Nodes nodes, Response response) {
    return Math.abs(nodes.moments(k -> window(k) * response.at(k))[0] - wanted) / size;
  }

  /** Whether a fit has it, apart from peaks that are narrower than the samples. */
  boolean isIn(Candidate fit) {
    double step = END / POINTS;
    double sum =
        IntStream.range(1, POINTS)
            .mapToDouble(i -> 2 * i * step * step * window(i * step) * fit.at(i * step))
            .sum();
    return Math.abs(sum - wanted) < TOLERATED * size;
  }
}
