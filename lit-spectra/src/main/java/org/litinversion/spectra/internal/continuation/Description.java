package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.stream.Collectors;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Words;

/**
 * Turns an account of a spectrum into a solution that says what was done and what is doubtful.
 *
 * @param liesBelow whether so many levels lie below zero that the energies seem to have another
 *     origin
 */
record Description(Problem problem, boolean liesBelow) {
  private static final String LOWER =
      "more of the strength must lie above the threshold; check the origin of the energies"
          + " and the threshold";

  /** A continuum, with the lines in it that may be levels. */
  Solution of(Continuum continuum, List<Line> lone) {
    return of(continuum, lone, continuum.end());
  }

  private Solution of(Continuum continuum, List<Line> lone, double reach) {
    double share = continuum.verdict().share();
    Solution solution =
        Solution.of(continuum.response(), trusted(reach, continuum.isComplete()))
            .endingAt(continuum.end())
            .withLines(continuum.lines())
            .withBand(continuum.band())
            .withResonances(continuum.resonances())
            .withSetting(
                "approach",
                share > 0.9 ? "continuation" : share < 0.1 ? "smooth fit" : "blend",
                "by how well they agree and follow the lines, the rational fits get "
                    + Math.round(100 * share)
                    + "% of the weight")
            .withSetting("order", continuum.verdict().order(), "of the best rational fit")
            .withSetting(
                "uncertainty",
                Words.brief(continuum.uncertainty()),
                "the band's half-width over the response, in the L2 norm");
    if (continuum.hasStep() && problem.thresholdExponent().isEmpty()) {
      solution =
          solution.withSetting(
              "onset",
              "step",
              "R is level below the lowest line; a stated exponent overrules this");
    }
    return continuum.uncertainty() < Continuation.DOUBTFUL
        ? solution
        : solution.withWarning("sparse-lines", doubt(continuum, lone));
  }

  /** A continuum that ends at an edge. It is known to vanish as far as one without would reach. */
  Solution below(Edge edge, Continuum continuum, double reach) {
    return of(continuum, List.of(), Math.max(reach, continuum.end()))
        .withSetting(
            "upper-edge",
            problem.threshold() + 1 / edge.inverse(),
            "the highest lines crowd against it, and the fits agree better if R ends there");
  }

  private String doubt(Continuum continuum, List<Line> lone) {
    Interval where = continuum.doubtful();
    return "the lines leave the response uncertain by "
        + Math.round(100 * continuum.uncertainty())
        + "%, mostly between "
        + Words.brief(where.from())
        + " and "
        + Words.brief(where.to())
        + (liesBelow
            ? ". For a firmer continuum, " + LOWER
            : ". Enlarge the basis or take more Lanczos steps, or quote integrals over that range")
        + (lone.isEmpty()
            ? ""
            : ". The strength at "
                + lone.stream()
                    .map(line -> Words.brief(line.energy()))
                    .collect(Collectors.joining(", "))
                + " counts as continuum; declare a true level as a pole");
  }

  /**
   * Data that show all the strength speak for all energies, and others for those that they cover.
   */
  private Interval trusted(double end, boolean complete) {
    return complete
        ? new Interval(
            problem.spectrum().isPresent() ? problem.threshold() : problem.covered().from(),
            Math.max(end, problem.span().to()))
        : problem.covered();
  }

  /** Where fewer than some lines lie above the threshold, of those that are seen. */
  Solution ofLines(List<Line> listed, List<Line> seen, int fewest) {
    List<Line> above = seen.stream().filter(line -> line.energy() >= problem.threshold()).toList();
    double last = above.isEmpty() ? problem.threshold() : above.get(above.size() - 1).energy();
    return Solution.of(
            omega -> 0,
            trusted(last, problem.spectrum().isPresent() || last > problem.covered().to()))
        .endingAt(problem.span().to())
        .withLines(listed)
        .withSetting(
            "approach", "lines", "fewer than " + fewest + " lines show no shape of a continuum")
        .withWarning(
            "few-lines",
            whereItLies(above)
                + "; all lines are listed, and the response is zero. For a continuum, "
                + (liesBelow ? LOWER : "enlarge the basis"));
  }

  private static String whereItLies(List<Line> lines) {
    if (lines.isEmpty()) {
      return "no strength is seen above the threshold";
    }
    String first = Words.brief(lines.get(0).energy());
    return lines.size() == 1
        ? "the strength at " + first + " is a single line"
        : "the strength from "
            + first
            + " to "
            + Words.brief(lines.get(lines.size() - 1).energy())
            + " lies in "
            + lines.size()
            + " lines, which make no continuum";
  }
}
