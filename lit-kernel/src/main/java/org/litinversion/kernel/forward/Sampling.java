package org.litinversion.kernel.forward;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.Limit;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.kernel.internal.spectra.Spacing;

/**
 * Makes a transform or a problem of a spectrum. Whatever width, grid or threshold is not given is
 * chosen from where the lines lie. Immutable.
 */
public final class Sampling {

  private final Spectrum spectrum;
  private final List<Double> widths;
  private final double @Nullable [] sigmaR;
  private final List<Double> levels;
  private final OptionalDouble threshold;
  private final Kernel kernel;

  private Sampling(
      Spectrum spectrum,
      List<Double> widths,
      double @Nullable [] sigmaR,
      List<Double> levels,
      OptionalDouble threshold,
      Kernel kernel) {
    this.kernel = kernel;
    this.spectrum = spectrum;
    this.widths = widths;
    this.sigmaR = sigmaR;
    this.levels = levels;
    this.threshold = threshold;
  }

  /** With nothing given. */
  public static Sampling of(Spectrum spectrum) {
    return new Sampling(
        spectrum, List.of(), null, List.of(), OptionalDouble.empty(), Kernel.LORENTZ);
  }

  /** At these widths; with none, at one that the spacing of the lines suggests. */
  public Sampling withSigmaI(double... sigmaI) {
    Limit.WIDTHS.require(sigmaI.length, InvalidInputException::new);
    for (double width : sigmaI) {
      if (!(width > 0)) {
        throw new InvalidInputException("sigma_I must be positive, not " + width);
      }
    }
    return new Sampling(
        spectrum, Arrays.stream(sigmaI).boxed().toList(), sigmaR, levels, threshold, kernel);
  }

  /** On this ascending grid. */
  public Sampling withSigmaR(double[] grid) {
    return new Sampling(spectrum, widths, grid.clone(), levels, threshold, kernel);
  }

  /** With levels that you will declare as poles or known lines. The nearest lines set no width. */
  public Sampling withLevels(List<Double> energies) {
    return new Sampling(spectrum, widths, sigmaR, List.copyOf(energies), threshold, kernel);
  }

  /** With the continuum starting at an energy. */
  public Sampling withThreshold(double energy) {
    return new Sampling(spectrum, widths, sigmaR, levels, OptionalDouble.of(energy), kernel);
  }

  /** Under another kernel than the Lorentzian. */
  public Sampling withKernel(Kernel other) {
    return new Sampling(spectrum, widths, sigmaR, levels, threshold, other);
  }

  private Spacing spacing() {
    return Spacing.of(spectrum.lines(), levels, threshold);
  }

  /** The transform at every width. */
  public Transform transform() {
    double[] grid = sigmaR;
    if (grid != null && !widths.isEmpty()) {
      return transform(widths, width -> grid);
    }
    Spacing spacing = spacing();
    return transform(
        widths.isEmpty() ? List.of(spacing.sigmaI()) : widths,
        width -> grid == null ? spacing.grid(width) : grid);
  }

  private Transform transform(List<Double> all, DoubleFunction<double[]> grid) {
    return Transform.join(
        all.stream()
            .map(width -> new Forward(kernel).ofSpectrum(spectrum, grid.apply(width), width))
            .toList());
  }

  /**
   * The problem of that transform. Without a threshold it starts just below the lowest line. It
   * keeps the spectrum, unless a width, a grid or a kernel was given, which asks for that transform
   * alone. Lines below the threshold are then known lines, but for the {@linkplain #withLevels
   * levels}.
   */
  public Problem problem() {
    Transform data = transform();
    double start = threshold.orElseGet(() -> spacing().threshold(data.sigmaI()));
    Problem problem = Problem.of(data, start);
    return widths.isEmpty() && sigmaR == null && kernel.equals(Kernel.LORENTZ)
        ? problem.withSpectrum(spectrum)
        : Levels.declare(problem, spectrum, levels);
  }
}
