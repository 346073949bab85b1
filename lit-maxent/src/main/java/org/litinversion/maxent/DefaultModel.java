package org.litinversion.maxent;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.mesh.Expansion;

/** The response that maximum entropy returns where the data say nothing. */
final class DefaultModel {
  /** The mean over σ_I to either side takes the noise out of L. */
  private static final Grid WINDOW = Grid.trapezoid(-1, 1, 41);

  /** Points for the mean level of the data, which needs to be right only roughly. */
  private static final int LEVEL_POINTS = 200;

  private final Problem problem;
  private final Expansion cells;
  private final double sigmaI;
  private final Interval range;

  /** |L| over the kernel's area, taken as π σ_I times its peak. That tends to R as σ_I → 0. */
  private final Curve blurred;

  private DefaultModel(
      Problem problem, Expansion cells, double sigmaI, Interval range, Curve blurred) {
    this.problem = problem;
    this.cells = cells;
    this.sigmaI = sigmaI;
    this.range = range;
    this.blurred = blurred;
  }

  static DefaultModel of(Problem problem, Expansion cells) {
    Transform sharpest = problem.withoutKnownLines().byWidth().get(0);
    double sigmaI = sharpest.sigmaI();
    Interval range = sharpest.range();
    double area = Math.PI * sigmaI * KernelShape.peak(sharpest);
    Curve blurred =
        Curve.of(
            sharpest.sigmaR(),
            Arrays.stream(ErrorModel.envelope(sharpest)).map(l -> l / area).toArray());
    return new DefaultModel(problem, cells, sigmaI, range, blurred);
  }

  /** The strengths of a constant at the mean level of the data. */
  double[] flat() {
    double level =
        Arrays.stream(problem.span().points(LEVEL_POINTS))
            .map(this::blurredAt)
            .average()
            .orElseThrow();
    return strengths(omega -> level * cells.envelope().at(omega) * tail(omega));
  }

  /** The strengths of the smoothed transform itself. */
  double[] automatic() {
    return strengths(
        omega -> {
          double mean = WINDOW.integrate(t -> (1 - Math.abs(t)) * blurredAt(omega + t * sigmaI));
          return mean * cells.envelope().at(omega) * tail(omega);
        });
  }

  /** The strengths of the caller's curve, as it is. */
  double[] given(Response curve) {
    double[] strengths =
        strengths(
            omega -> {
              double value = curve.at(omega);
              if (!(value >= 0 && Double.isFinite(value))) {
                throw new InvalidInputException(
                    "the default model must be finite and not negative, but is "
                        + value
                        + " at "
                        + omega);
              }
              return value;
            });
    if (Arrays.stream(strengths, 0, cells.size()).allMatch(strength -> strength == 0)) {
      throw new InvalidInputException("the default model is zero everywhere above the threshold");
    }
    return strengths;
  }

  /** The cells' strengths, then for each pole the strength that alone would give L there. */
  private double[] strengths(Response continuum) {
    return DoubleStream.concat(
            Arrays.stream(cells.shares(continuum)),
            problem.poles().stream().mapToDouble(pole -> Math.PI * sigmaI * blurredAt(pole)))
        .toArray();
  }

  private double blurredAt(double omega) {
    return blurred.at(Math.min(range.to(), Math.max(range.from(), omega)));
  }

  /** Falls as 1/x² beyond the data, so that the model's total strength is finite. */
  private double tail(double omega) {
    return Math.min(1, Math.pow(problem.span().length() / (omega - problem.threshold()), 2));
  }
}
