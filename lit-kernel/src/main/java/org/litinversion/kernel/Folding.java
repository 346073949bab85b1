package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.kernel.internal.curves.Refinement;

/** Folds a response or lines with a resolution, so that they compare with a folded result. */
public record Folding(Resolution resolution) {
  /** What a panel may miss of the whole integral. */
  private static final double PRECISION = 1e-10;

  /** Panels are one width long up to this many widths from ω, and double in length beyond. */
  private static final int NEAR = 8;

  /** Beyond this many widths even a Lorentzian has lost all but 1e-12 of its area. */
  private static final double FAR = 1e12;

  /**
   * ω ↦ ∫ Δ(ω, ω′) R(ω′) dω′ between two energies. Each value takes a quadrature, which adapts to a
   * power-law onset, kinks and peaks down to about a hundredth of the width; give anything narrower
   * as a line.
   *
   * @param end may be infinite, for a response that does not grow
   */
  public Response ofResponse(Response response, double threshold, double end) {
    if (!(Double.isFinite(threshold) && end > threshold)) {
      throw new InvalidInputException(
          "the response must end above its threshold " + threshold + ", not at " + end);
    }
    return omega -> {
      Response function = resolution.at(omega);
      Response product = source -> function.at(source) * response.at(source);
      return Grid.panels(Refinement.edges(product, edges(omega, threshold, end), PRECISION))
          .integrate(product);
    };
  }

  /** ω ↦ Σ strength · Δ(ω, energy). */
  public Response ofLines(List<Line> lines) {
    List<Line> all = List.copyOf(lines);
    return omega -> {
      Response function = resolution.at(omega);
      return all.stream().mapToDouble(line -> line.strength() * function.at(line.energy())).sum();
    };
  }

  private double[] edges(double omega, double threshold, double end) {
    double width = resolution.width(omega);
    double last = Math.min(end, Math.max(omega, threshold) + FAR * width);
    DoubleStream.Builder edges = DoubleStream.builder().add(omega);
    for (double d = 1; d < FAR; d = d < NEAR ? d + 1 : 2 * d) {
      edges.add(omega - d * width).add(omega + d * width);
    }
    double[] onset = Grid.edges(new Interval(threshold, threshold + width), width, last);
    return DoubleStream.concat(
            Arrays.stream(onset), edges.build().filter(edge -> edge > threshold && edge < last))
        .sorted()
        .distinct()
        .toArray();
  }
}
