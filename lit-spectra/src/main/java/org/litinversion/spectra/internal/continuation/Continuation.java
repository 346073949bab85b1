package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.function.Function;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Progress;
import org.litinversion.api.Remedy;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.spectra.DeclaredLines;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.spectra.internal.lines.TableLines;

/** Inverts a spectrum: tells its levels from its continuum, and continues that to the real axis. */
public final class Continuation {
  /** Fewer lines than this show no shape of a continuum. */
  static final int FEW_LINES = 8;

  /** Lines below this share of the strongest do not count toward that number. */
  private static final double FAINT = 1e-9;

  /** A band wider than this share of the response makes it doubtful. */
  private static final double DOUBTFUL = 0.1;

  /** Fits that agree within this share have explained even a line that stands out. */
  private static final double CONFIRMED = 0.03;

  private static final String LOWER =
      "more of the strength must lie above the threshold; check the origin of the energies"
          + " and the threshold";

  private final Problem problem;
  private final Function<Measure, List<List<Candidate>>> others;
  private final Parallel parallel;

  /** With further families of candidates beside the rational fits, if any. */
  public Continuation(
      Problem problem, Function<Measure, List<List<Candidate>>> others, Parallel parallel) {
    this.problem = problem;
    this.others = others;
    this.parallel = parallel;
  }

  /** The solution from the lines behind the problem's table. */
  public Solution of(TableLines rough, Progress progress) {
    TableLines table =
        rough.polishedIfFewerThan(fewestLines() + problem.poles().size() + rough.levels().size());
    Solution solution =
        of(table.spectrum(), progress)
            .withSetting(
                "table-lines",
                table.lines().size(),
                "they have the table as their transform, to "
                    + Words.brief(table.misfit())
                    + " of it");
    return table
        .misfitWarning()
        .map(warning -> solution.withWarning(warning.code(), warning.message()))
        .orElse(solution);
  }

  /** The solution from a spectrum. */
  public Solution of(Spectrum spectrum, Progress progress) {
    progress.report(0);
    if (!problem.signed() && problem.spectrum().isPresent()) {
      requirePositive(spectrum);
    }
    Spectrum scaled = Levels.scaledToTotal(problem).orElse(spectrum);
    Levels levels = Levels.of(problem, scaled);
    Solution solution = solve(levels, progress).withSpectrum(spectrum);
    progress.report(1);
    return problem.spectrum().isPresent()
        ? DeclaredLines.checked(solution, problem, scaled, levels)
        : solution;
  }

  private static void requirePositive(Spectrum spectrum) {
    spectrum.lines().stream()
        .filter(line -> line.strength() < -FAINT * Math.abs(spectrum.total()))
        .findFirst()
        .ifPresent(
            line -> {
              throw new InvalidInputException(
                      "the line at "
                          + line.energy()
                          + " has a negative strength; a response that changes sign must be"
                          + " declared as signed")
                  .withRemedies(Remedy.Kind.SIGNED);
            });
  }

  private Solution solve(Levels levels, Progress progress) {
    List<Line> seen = seen(levels.continuum());
    double strongest = seen.stream().mapToDouble(line -> Math.abs(line.strength())).max().orElse(0);
    if (seen.stream().filter(line -> Math.abs(line.strength()) > FAINT * strongest).count()
        < fewestLines()) {
      return linesAlone(levels.withFound(levels.continuum()));
    }
    Continuum continuum = Continuum.of(problem, levels, others, parallel, progress.part(0, 0.9));
    LoneLines lone = LoneLines.among(seen, continuum.resonances());
    return lone.lines().isEmpty() || continuum.uncertainty() < CONFIRMED
        ? describe(continuum, liesBelow(levels))
        : lone.addTo(solve(levels.withFound(lone.lines()), progress.part(0.9, 1)));
  }

  /** A table shows only the lower lines of its basis, and half as many will do. */
  private int fewestLines() {
    return problem.spectrum().isPresent() ? FEW_LINES : FEW_LINES / 2 + 2;
  }

  private List<Line> seen(List<Line> lines) {
    return problem.spectrum().isPresent()
        ? lines
        : lines.stream().filter(line -> line.energy() <= problem.span().to()).toList();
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

  private Solution linesAlone(Levels levels) {
    List<Line> above =
        seen(levels.found()).stream().filter(line -> line.energy() >= problem.threshold()).toList();
    double last = above.isEmpty() ? problem.threshold() : above.get(above.size() - 1).energy();
    return Solution.of(
            omega -> 0,
            trusted(last, problem.spectrum().isPresent() || last > problem.covered().to()))
        .endingAt(problem.span().to())
        .withLines(levels.listed())
        .withSetting(
            "approach",
            "lines",
            "fewer than " + fewestLines() + " lines show no shape of a continuum")
        .withWarning(
            "few-lines",
            whereItLies(above)
                + "; all lines are listed, and the response is zero. For a continuum, "
                + (liesBelow(levels) ? LOWER : "enlarge the basis"));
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

  /** Whether many levels lie below zero, where no excitation does and no larger basis helps. */
  private boolean liesBelow(Levels levels) {
    return problem.threshold() > 0
        && levels.bound().stream().filter(line -> line.energy() < 0).count() >= FEW_LINES;
  }

  private Solution describe(Continuum continuum, boolean below) {
    double share = continuum.rationalShare();
    Solution solution =
        Solution.of(continuum.response(), trusted(continuum.end(), continuum.isComplete()))
            .endingAt(continuum.end())
            .withLines(continuum.lines())
            .withBand(continuum.band())
            .withResonances(continuum.resonances())
            .withSetting(
                "approach",
                share > 0.9 ? "continuation" : share < 0.1 ? "smooth fit" : "blend",
                "fits count by how well others confirm them, which gives the rational ones "
                    + Math.round(100 * share)
                    + "% of the weight")
            .withSetting("order", continuum.order(), "of the best fit")
            .withSetting(
                "uncertainty",
                Words.brief(continuum.uncertainty()),
                "the 95% spread of the fits over the response, in the L2 norm");
    Interval where = continuum.doubtful();
    return continuum.uncertainty() < DOUBTFUL
        ? solution
        : solution.withWarning(
            "sparse-lines",
            "the lines leave the response uncertain by "
                + Math.round(100 * continuum.uncertainty())
                + "%, mostly between "
                + Words.brief(where.from())
                + " and "
                + Words.brief(where.to())
                + (below
                    ? ". For a firmer continuum, " + LOWER
                    : ". Enlarge the basis or take more Lanczos steps, or quote integrals over that"
                        + " range"));
  }
}
