package org.litinversion.pipeline.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.litinversion.api.Curve;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Kernel;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.errors.DataErrors;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.integrals.Moments;

/** The warnings that apply to the result of any method. */
final class Doubts {
  /** Lines whose smooth average misses their table by this share were seen one by one. */
  private static final double SMOOTHED = 0.15;

  /** A ripple below this share of L does not disturb a plot of the response. */
  private static final double VISIBLE_RIPPLE = 3e-3;

  /** One or two maxima that are as sharp as lines may be true resonances. */
  private static final int MANY_LINES = 3;

  /** A response above this share of its maximum where the trust ends is still large. */
  private static final double STILL_LARGE = 0.25;

  /** Within these distances from the threshold, in σ_I, no data tell a continuum from a line. */
  private static final List<Double> EDGES = List.of(0.005, 0.05);

  /** A true onset is not this many times higher there than over the first σ_I. */
  private static final double PILE_UP = 4;

  /** A pile with less than this share of the strength does no harm. */
  private static final double FAINT = 1e-3;

  /** Rows this many σ_I apart do not see what lies midway. */
  private static final double GAP = 2;

  /** A tail seldom holds more of the total than is left by this share. */
  private static final double SEEN = 0.7;

  /** Over one σ_I, the Lorentz transform of a non-negative response falls to 0.38 at most. */
  private static final double VANISHING = 0.1;

  private final Result result;
  private final Problem problem;
  private final Transform data;
  private final List<Warning> found = new ArrayList<>();

  private Doubts(Result result) {
    this.result = result;
    problem = result.problem();
    data = problem.transform();
  }

  static List<Warning> about(Result result, ErrorModel model) {
    Doubts doubts = new Doubts(result);
    doubts.ofTheKernel(model);
    if (result.solution().spectrum().isEmpty()) {
      doubts.ofTheRipple(result.solution().inputError().orElseThrow());
      doubts.ofTheOnset();
    } else if (result.problem().spectrum().isPresent()) {
      // The rows were made for other methods, and say nothing about this result.
      return List.of();
    } else {
      doubts.ofTheSmoothing();
    }
    doubts.ofTheErrors(model);
    doubts.ofTheResponse();
    doubts.ofTheRows();
    return doubts.found;
  }

  private void ofTheKernel(ErrorModel model) {
    Transform rows = data.byWidth().get(0);
    double width = rows.sigmaI();
    if (problem.signed()
        || !data.kernel().equals(Kernel.LORENTZ)
        || rows.range().from() > width
        || rows.range().to() < width
        || rows.size() < 2) {
      return;
    }
    Curve curve = Curve.of(rows.sigmaR(), rows.values());
    double slope = (rows.value(1) - rows.value(0)) / (rows.sigmaR(1) - rows.sigmaR(0));
    double origin = rows.sigmaR(0) <= 0 ? curve.at(0) : rows.value(0) - slope * rows.sigmaR(0);
    add(
        rows.sigmaR(0) < width / 2
            && Math.max(
                    origin,
                    Curve.of(rows.sigmaR(), Arrays.copyOf(model.errors(), rows.size())).at(width))
                < VANISHING * curve.at(width),
        "mirror-like",
        "L vanishes at sigma_R = 0, which no Lorentz transform does. The output of RPA and"
            + " finite-amplitude codes needs the mirror kernel");
  }

  private void ofTheRipple(InputError error) {
    add(
        (error.kind() == InputError.Kind.RIPPLE && error.size() > VISIBLE_RIPPLE)
            || (DataErrors.of(problem).ripple().bareLines() >= MANY_LINES && !data.isExact()),
        "resolved-lines",
        "the transform still resolves single lines, most of all near "
            + worstRow()
            + ", so sigma_I is too small for this basis; structure on that scale may not be"
            + " physical. Raise sigma_I, enlarge the basis, or give auto the spectrum itself");
  }

  private void ofTheErrors(ErrorModel model) {
    double scatter = model.relative(model.errors());
    String used =
        String.format(
            Locale.ROOT, ", but the rows scatter by %.2g of L, which is used instead", scatter);
    add(
        data.isExact() && model.summary().kind() != InputError.Kind.ROUNDING,
        "errors-understated",
        "the data were declared exact" + used);
    data.errors()
        .ifPresent(
            stated ->
                add(
                    !DataErrors.of(data).areStated(),
                    "errors-understated",
                    String.format(
                        Locale.ROOT,
                        "the stated errors are about %.2g of L%s. Does the column hold variances?",
                        model.relative(stated),
                        used)));
  }

  private void ofTheSmoothing() {
    add(
        Vectors.relativeDistance(result.backTransform(), data.values()) > SMOOTHED,
        "lines-smoothed",
        "the data show separate lines, most of all near "
            + worstRow()
            + "; the response is their average over the gaps. Give true levels as poles; a fit of"
            + " lines to the table lists them");
  }

  /** The σ_R of the largest residual within the trusted range. */
  private String worstRow() {
    double[] residuals = result.residuals();
    return Words.brief(
        data.sigmaR(
            IntStream.range(0, residuals.length)
                .filter(i -> i == 0 || data.sigmaR(i) <= result.trusted().to())
                .reduce((a, b) -> Math.abs(residuals[b]) > Math.abs(residuals[a]) ? b : a)
                .orElseThrow()));
  }

  private void ofTheOnset() {
    double onset = size(data.sigmaI());
    double least = FAINT * size(result.trusted().to() - problem.threshold());
    add(
        EDGES.stream()
            .anyMatch(e -> size(e * data.sigmaI()) > Math.max(least, PILE_UP * e * onset)),
        "threshold-pile-up",
        "strength piles up at the threshold, "
            + Words.brief(problem.threshold())
            + ", so the fit does not describe a smooth response there. The threshold may be too"
            + " high, or a line near it may be missing");
  }

  private void ofTheResponse() {
    double[] samples = result.response().at(result.trusted().points(401));
    add(
        Math.abs(samples[samples.length - 1]) > STILL_LARGE * Vectors.largest(samples),
        "data-end-early",
        "the response is still large at "
            + Words.brief(result.trusted().to())
            + ", where the data end; extend sigma_R, or distrust the upper end and the moments");
    if (problem.total().isPresent() && !problem.signed()) {
      double seen =
          Moments.of(result, 0, 0, result.trusted().to()).value() / problem.total().getAsDouble();
      add(
          seen < SEEN,
          "total-unseen",
          String.format(
              Locale.ROOT,
              "only %.2g%% of the stated total lies where the data reach; check its normalisation",
              100 * seen));
    }
  }

  /** ∫|R| over a distance from the threshold. */
  private double size(double distance) {
    Interval range = new Interval(problem.threshold(), problem.threshold() + distance);
    return Grid.panels(Grid.edges(range, data.sigmaI(), range.to()))
        .integrate(omega -> Math.abs(result.response().at(omega)));
  }

  private void ofTheRows() {
    add(
        data.range().from() > problem.threshold() + data.sigmaI(),
        "data-start-late",
        "the data start at "
            + Words.brief(data.range().from())
            + ", more than sigma_I above the threshold, and say little about the response below;"
            + " extend sigma_R downward");
    double[] rows = Arrays.stream(data.sigmaR()).sorted().toArray();
    IntStream.range(1, rows.length)
        .filter(i -> rows[i] - Math.max(rows[i - 1], problem.threshold()) > GAP * data.sigmaI())
        .findFirst()
        .ifPresent(
            i ->
                found.add(
                    new Warning(
                        "data-gap",
                        "there are no data between sigma_R = "
                            + rows[i - 1]
                            + " and "
                            + rows[i]
                            + ", so the response there is a guess; add rows")));
  }

  private void add(boolean applies, String code, String message) {
    if (applies) {
      found.add(new Warning(code, message));
    }
  }
}
