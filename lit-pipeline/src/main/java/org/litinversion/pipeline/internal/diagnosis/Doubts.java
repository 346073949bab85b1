package org.litinversion.pipeline.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.api.internal.Words;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.integrals.Moments;

/** The warnings that apply to the result of any method. */
final class Doubts {
  /** A response above this share of its maximum where the trust ends is still large. */
  private static final double STILL_LARGE = 0.25;

  /**
   * Within these distances from the threshold, in resolutions, no data tell a continuum from a
   * line.
   */
  private static final List<Double> EDGES = List.of(0.005, 0.05);

  /** A true onset is not this many times higher there than over the first resolution. */
  private static final double PILE_UP = 4;

  /** A pile with less than this share of the strength does no harm. */
  private static final double FAINT = 1e-3;

  /** A tail seldom holds more of the total than is left by this share. */
  private static final double SEEN = 0.7;

  private final Result result;
  private final Problem problem;
  private final Scales scales;
  private final List<Warning> found = new ArrayList<>();

  private Doubts(Result result) {
    this.result = result;
    problem = result.problem();
    scales = Scales.of(problem);
  }

  static List<Warning> about(Result result, ErrorModel model) {
    if (!Provenance.isFromRows(result)) {
      return List.of();
    }
    Doubts doubts = new Doubts(result);
    Optional<TableDoubts> table =
        result.problem().data() instanceof Transform data
            ? Optional.of(new TableDoubts(result, data, doubts.found))
            : Optional.empty();
    table.ifPresent(TableDoubts::ofThePeak);
    table.ifPresent(one -> one.ofTheKernel(model));
    if (result.solution().spectrum().isEmpty()) {
      table.ifPresent(one -> one.ofTheRipple(result.solution().inputError().orElseThrow()));
      doubts.ofTheOnset();
    } else {
      table.ifPresent(TableDoubts::ofTheSmoothing);
    }
    table.ifPresent(one -> one.ofTheErrors(model));
    doubts.ofTheResponse();
    table.ifPresent(TableDoubts::ofTheRows);
    Sight.ofTheThreshold(result).ifPresent(doubts.found::add);
    return doubts.found;
  }

  private void ofTheOnset() {
    double onset = size(scales.onset());
    double least = FAINT * size(result.trusted().to() - problem.threshold());
    add(
        EDGES.stream()
            .anyMatch(e -> size(e * scales.onset()) > Math.max(least, PILE_UP * e * onset)),
        "threshold-pile-up",
        "strength piles up at the threshold, "
            + Words.brief(problem.threshold())
            + ", so the fit does not describe a smooth response there. The threshold may be too"
            + " high, or a line near it may be missing");
  }

  private void ofTheResponse() {
    double[] samples = result.response().at(result.trusted().points(401));
    add(
        result.trusted().to() < scales.end()
            && Math.abs(samples[samples.length - 1]) > STILL_LARGE * Vectors.largest(samples),
        "data-end-early",
        "the response is still large at "
            + Words.brief(result.trusted().to())
            + ", where the data end; "
            + (problem.data() instanceof Transform ? "extend sigma_R, or " : "")
            + "distrust the upper end and the moments");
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
    return Grid.panels(scales.split(Grid.edges(range, scales.typical(), range.to()), 1))
        .integrate(omega -> Math.abs(result.response().at(omega)));
  }

  private void add(boolean applies, String code, String message) {
    if (applies) {
      found.add(new Warning(code, message));
    }
  }
}
