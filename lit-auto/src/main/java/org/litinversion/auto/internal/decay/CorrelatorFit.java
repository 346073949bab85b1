package org.litinversion.auto.internal.decay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.litinversion.api.Band;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Response;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Normal;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.conventions.Conventions;

/**
 * The inversion of a correlator. Its data fix too few numbers to choose a roughness at each energy,
 * so R is a trend times a smooth factor, and the priors of that factor are averaged.
 */
public final class CorrelatorFit {
  private final Problem problem;
  private final LogAxis axis;
  private final Parallel parallel;

  /** For a problem whose data are in imaginary time. */
  public CorrelatorFit(Problem problem, Parallel parallel) {
    this.problem = problem;
    this.parallel = parallel;
    axis = new LogAxis(problem);
  }

  /** The solution, about a default model if there is one, with the reason for this approach. */
  public Solution solve(Optional<Response> model, String why, Progress progress) {
    Trend trend = Trend.of(problem, model, axis);
    DecayRows rows = DecayRows.of(problem, axis, trend, progress.silent());
    Members members = fit(rows, trend, progress.part(0, 0.5));
    // A fit that is forced to follow what no response can give would be wild, and sure of itself.
    for (int round = 0; round < Conventions.STEPS && excess(members) > 1; round++) {
      rows = rows.at(rows.level() * excess(members));
      members = fit(rows, trend, progress.silent());
    }
    double[] mean = members.mean(Member::values, parallel);
    double[] deviations = members.deviations(mean, parallel);
    double[] determined = members.mean(Member::determined, parallel);
    Solution solution =
        Solution.of(curve(mean), problem.covered())
            .endingAt(axis.end())
            .withLines(
                IntStream.range(0, problem.poles().size())
                    .mapToObj(j -> lines(mean).get(j).withError(deviations[axis.size() + j]))
                    .toList())
            .withBand(band(mean, deviations, members.draws(parallel, progress.part(0.5, 1))))
            .withInputError(ErrorModel.of(problem).summary())
            .withSetting("approach", "smooth fit", why)
            .withSetting(
                "features",
                Math.round(Arrays.stream(determined).sum()),
                "the number of independent details that the data determine. With so few, integrals"
                    + " and their bounds are safer to publish than the curve")
            .withSetting(
                "resolution",
                String.join(" ", edges(determined)),
                "the data fix about one number between each two of these energies; all that is"
                    + " finer comes from the prior");
    return rows.level() > 1
        ? solution.withSetting(
            "error-factor",
            Words.brief(rows.level()),
            "the errors were multiplied by this, since the fit follows the data no more closely")
        : solution;
  }

  private Members fit(DecayRows rows, Trend trend, Progress progress) {
    return Members.of(
        prior -> DecayModel.of(rows, prior, axis, trend), problem.signed(), parallel, progress);
  }

  private static double excess(Members members) {
    Member best = members.best();
    return DecayRows.excess(best.square(), best.model().rows().target().length);
  }

  private Response curve(double[] values) {
    return axis.curve(
        Arrays.copyOf(values, axis.size()), problem.signed() ? Double.NEGATIVE_INFINITY : 0);
  }

  private List<Line> lines(double[] values) {
    return IntStream.range(0, problem.poles().size())
        .mapToObj(j -> Line.of(problem.poles().get(j), values[axis.size() + j]))
        .toList();
  }

  private Band band(double[] mean, double[] deviations, List<double[]> draws) {
    Response centre = axis.curve(Arrays.copyOf(mean, axis.size()), Double.NEGATIVE_INFINITY);
    Response deviation = axis.curve(Arrays.copyOf(deviations, axis.size()), 0);
    double least = problem.signed() ? Double.NEGATIVE_INFINITY : 0;
    List<Band.Draw> drawn = new ArrayList<>();
    draws.forEach(draw -> drawn.add(new Band.Draw(curve(draw), lines(draw))));
    // They come by prior, and a sum pairs the draws of its parts by their order.
    Collections.shuffle(drawn, new Random(0));
    return new Band(
        Band.Kind.NOISE_AND_BIAS,
        omega -> Math.max(least, centre.at(omega) - Normal.Z95 * deviation.at(omega)),
        omega -> Math.max(least, centre.at(omega) + Normal.Z95 * deviation.at(omega)),
        drawn);
  }

  /** The threshold, and each energy below which one more detail is determined. */
  private List<String> edges(double[] determined) {
    List<String> edges = new ArrayList<>(List.of(Words.brief(problem.threshold())));
    double all = Arrays.stream(determined, 0, axis.size()).sum();
    // The last detail is little more than the strength of the tail.
    double last = all - 0.5;
    double sum = 0;
    for (int q = 0; q < axis.size(); q++) {
      sum += determined[q];
      if (sum >= Math.min(edges.size(), last)) {
        edges.add(Words.brief(axis.omega(q)));
        if (edges.size() > last) {
          break;
        }
      }
    }
    return edges;
  }
}
