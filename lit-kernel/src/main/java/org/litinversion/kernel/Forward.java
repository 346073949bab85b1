package org.litinversion.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Response;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Lorentzian;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.curves.LineTree;
import org.litinversion.kernel.internal.curves.Refinement;
import org.litinversion.kernel.internal.spectra.Resolvent;

/** The forward transform under any kernel. {@link Lorentz} is the short form for the Lorentzian. */
public record Forward(Kernel kernel) {
  /** Beyond this many times the data's reach, even a constant response adds under 1e-16 to L. */
  private static final double INFINITY = 1e16;

  /** Bounds the memory when σ_I is tiny beside the range of σ_R. */
  private static final int MAX_WIDTHS = 100_000;

  private Transform zero(double[] sigmaR, double sigmaI) {
    return Transform.of(sigmaR, sigmaI, new double[sigmaR.length]).withKernel(kernel);
  }

  /** The transform of discrete lines, in closed form. */
  public Transform ofLines(List<Line> lines, double[] sigmaR, double sigmaI) {
    Transform zero = zero(sigmaR, sigmaI);
    Resolvent.requireAffordable(lines.size(), sigmaR.length);
    double[] values = zero.values();
    for (Line line : lines) {
      add(values, line.energy(), line.strength(), sigmaR, sigmaI);
    }
    return zero.withValues(values);
  }

  /**
   * The transform of a spectrum; under the Lorentzian, Lanczos coefficients need no eigenvalues.
   */
  public Transform ofSpectrum(Spectrum spectrum, double[] sigmaR, double sigmaI) {
    return spectrum.isLanczos() && kernel.equals(Kernel.LORENTZ)
        ? Resolvent.ofLanczos(spectrum, sigmaR, sigmaI)
        : ofLines(spectrum.lines(), sigmaR, sigmaI);
  }

  /** The transform of a curve that is straight between its points, to double precision. */
  public Transform ofCurve(Curve curve, double[] sigmaR, double sigmaI) {
    double[] omega = curve.omega();
    if (omega.length < 2) {
      throw new InvalidInputException("a response needs at least two points");
    }
    // Quadrature, because the closed form cancels badly far from a short segment.
    double[] edges =
        DoubleStream.concat(
                Arrays.stream(omega),
                Arrays.stream(edges(omega[0], omega[omega.length - 1], sigmaR, sigmaI)))
            .sorted()
            .distinct()
            .toArray();
    return sum(curve, Grid.panels(edges), sigmaR, sigmaI);
  }

  /**
   * The transform of a response between two energies. The quadrature adapts to a power-law onset,
   * kinks and peaks down to about σ_I/100 wide; give anything narrower as a line.
   *
   * @param end may be infinite, for a response that does not grow
   */
  public Transform ofResponse(
      Response response, double threshold, double end, double[] sigmaR, double sigmaI) {
    return ofResponse(response, threshold, end, sigmaR, sigmaI, Math.ulp(1.0));
  }

  /** The same with less work: each panel may be off by this share of the whole integral. */
  public Transform ofResponse(
      Response response,
      double threshold,
      double end,
      double[] sigmaR,
      double sigmaI,
      double precision) {
    double[] edges = edges(threshold, end, sigmaR, sigmaI);
    double last = Math.max(threshold, sigmaR[sigmaR.length - 1]);
    Response seen =
        omega -> response.at(omega) * Lorentzian.at(Math.max(omega, last), last, sigmaI);
    return sum(response, Grid.panels(Refinement.edges(seen, edges, precision)), sigmaR, sigmaI);
  }

  private double[] edges(double threshold, double end, double[] sigmaR, double sigmaI) {
    Interval data = zero(sigmaR, sigmaI).range();
    if (!(end > threshold)) {
      throw new InvalidInputException(
          "the response must end above its threshold " + threshold + ", not at " + end);
    }
    Interval span = new Interval(threshold, Math.min(end, Math.max(threshold, data.to()) + sigmaI));
    if (span.length() > MAX_WIDTHS * sigmaI) {
      throw new InvalidInputException("the transform spans more than " + MAX_WIDTHS + " sigma_I");
    }
    return Grid.edges(span, sigmaI, Math.min(end, span.to() + INFINITY * span.length()));
  }

  private Transform sum(Response response, Grid grid, double[] sigmaR, double sigmaI) {
    Transform zero = zero(sigmaR, sigmaI);
    if (LineTree.suits(zero) && KernelShape.profile(kernel).isPresent()) {
      double[] strengths = new double[grid.size()];
      Arrays.setAll(strengths, j -> grid.weight(j) * response.at(grid.node(j)));
      return zero.withValues(LineTree.of(grid.nodes(), strengths).rows(zero));
    }
    Resolvent.requireAffordable(grid.size(), sigmaR.length);
    double[] values = new double[sigmaR.length];
    for (int j = 0; j < grid.size(); j++) {
      add(values, grid.node(j), grid.weight(j) * response.at(grid.node(j)), sigmaR, sigmaI);
    }
    return zero.withValues(values);
  }

  private void add(double[] values, double omega, double strength, double[] sigmaR, double sigmaI) {
    // The compiler vectorises only the loop that names its kernel.
    if (strength != 0 && kernel.equals(Kernel.LORENTZ)) {
      for (int i = 0; i < values.length; i++) {
        values[i] += strength * Lorentzian.at(omega, sigmaR[i], sigmaI);
      }
    } else if (strength != 0) {
      for (int i = 0; i < values.length; i++) {
        values[i] += strength * kernel.at(omega, sigmaR[i], sigmaI);
      }
    }
  }
}
