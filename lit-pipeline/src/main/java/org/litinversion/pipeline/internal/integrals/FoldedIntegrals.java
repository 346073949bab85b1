package org.litinversion.pipeline.internal.integrals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.litinversion.api.Curve;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.curves.Pieces;
import org.litinversion.kernel.Folding;
import org.litinversion.kernel.Grid;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** What a reader must know of the integrals of a folded result. */
final class FoldedIntegrals {
  /**
   * A fold that changes an integral by less than this share of it, or than its error, is harmless.
   */
  private static final double HARMLESS = 0.01;

  /** The result is folded again at this share of the width, and is straight in between. */
  private static final double STEP = 0.2;

  private final Result result;
  private final Resolution resolution;

  private FoldedIntegrals(Result result, Resolution resolution) {
    this.result = result;
    this.resolution = resolution;
  }

  /** Empty for a result that is not folded. */
  static Optional<FoldedIntegrals> of(Result result) {
    return result.solution().resolution().map(one -> new FoldedIntegrals(result, one));
  }

  Integrals.Remark remark() {
    return new Integrals.Remark(
        "folded result",
        "the values and their errors are those of R folded with the resolution "
            + resolution
            + ", above the threshold. Any bounds and direct sums are those of R itself");
  }

  /**
   * A warning for the first integral that folding once more changes notably, as the first fold did.
   */
  Optional<Warning> warning(List<EnclosedWeight> weights, List<Quadrature.Amount> amounts) {
    Curve change;
    try {
      change = change();
    } catch (InvalidInputException onlyItsNameWasStored) {
      return Optional.of(
          warning("the integrals may differ from those of R by more than their errors"));
    }
    Grid grid = Grid.panels(change.omega());
    for (int k = 0; k < weights.size(); k++) {
      EnclosedWeight weight = weights.get(k);
      double moved = Math.abs(grid.integrate(omega -> weight.at(omega) * change.at(omega)));
      Quadrature.Amount amount = amounts.get(k);
      if (!(moved <= Math.max(HARMLESS * amount.size(), amount.error().orElse(0)))) {
        return Optional.of(
            warning(
                "the integral of "
                    + weight.weight().name()
                    + " in row "
                    + (k + 1)
                    + " is not that of R: folding once more changes it"
                    + (Double.isFinite(moved) ? " by " + Words.brief(moved) : " without limit")
                    + ", which its error leaves out"));
      }
    }
    return Optional.empty();
  }

  private static Warning warning(String doubt) {
    return new Warning(
        "integral-folded",
        "the result is folded with a resolution, so "
            + doubt
            + ". For an integral of R, quote the bounds, or use a method that does not fold");
  }

  private Curve change() {
    double from = result.problem().threshold();
    double to = Math.min(result.trusted().to(), result.problem().span().to());
    DoubleStream.Builder points = DoubleStream.builder();
    for (double at = from; at < to; at += STEP * resolution.width(at)) {
      points.add(at);
    }
    double[] omega = points.add(to).build().toArray();
    // A method's own curve may take a quadrature for each value, and its panels take none.
    double[] edges = Panels.of(result);
    double[][] series = new double[edges.length - 1][];
    Arrays.setAll(
        series,
        p -> Pieces.project(List.of(result.response()), edges[p], edges[p + 1], Pieces.TERMS)[0]);
    Response once = Pieces.of(edges, series);
    Response twice = new Folding(resolution).ofResponse(once, from, edges[edges.length - 1]);
    return Curve.of(omega, Arrays.stream(omega).map(e -> twice.at(e) - once.at(e)).toArray());
  }
}
