package org.litinversion.spectra.internal.continuation;

import java.util.List;
import java.util.Optional;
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

  /** A band wider than this share of the response makes it doubtful. */
  static final double DOUBTFUL = 0.1;

  /** A band narrower than this share makes it firm. */
  static final double FIRM = DOUBTFUL * DOUBTFUL;

  private final Problem problem;
  private final boolean withBase;
  private final Parallel parallel;

  private Continuation(Problem problem, boolean withBase, Parallel parallel) {
    this.problem = problem;
    this.withBase = withBase;
    this.parallel = parallel;
  }

  /** By the base fit, which rational fits replace as far as they do better. */
  public static Continuation withBase(Problem problem, Parallel parallel) {
    return new Continuation(problem, true, parallel);
  }

  /** By rational fits alone. */
  public static Continuation rational(Problem problem, Parallel parallel) {
    return new Continuation(problem, false, parallel);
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
    Solution solution = solve(levels, scaled, progress).withSpectrum(spectrum);
    progress.report(1);
    return problem.spectrum().isPresent()
        ? DeclaredLines.checked(solution, problem, scaled, levels)
        : solution;
  }

  private static void requirePositive(Spectrum spectrum) {
    spectrum.lines().stream()
        .filter(line -> line.strength() < -Math.sqrt(Math.ulp(1.0)) * Math.abs(spectrum.total()))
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

  private Solution solve(Levels levels, Spectrum spectrum, Progress progress) {
    Description words = new Description(problem, liesBelow(levels));
    if (areFew(seen(levels.continuum()))) {
      Levels all = levels.withFound(levels.continuum());
      return words.ofLines(all.listed(), seen(all.found()), fewestLines());
    }
    Continuum whole = fit(levels, Edge.NONE, progress.part(0, 0.6));
    return edge(spectrum, whole)
        .flatMap(
            edge ->
                below(edge, levels, whole, progress.part(0.6, 1))
                    .map(band -> words.below(edge, band, whole.end())))
        .orElseGet(() -> withoutLoneLines(levels, whole, words, progress));
  }

  /** The continuum that ends at an edge, if it does better than the whole. */
  private Optional<Continuum> below(Edge edge, Levels levels, Continuum whole, Progress progress) {
    double end = problem.threshold() + 1 / edge.inverse();
    List<Line> above = levels.continuum().stream().filter(line -> line.energy() >= end).toList();
    return Optional.of(fit(levels.withFound(above), edge, progress))
        .filter(band -> band.verdict().share() > 0.5)
        .filter(band -> band.verdict().error() < whole.verdict().error())
        .filter(band -> band.uncertainty() < (above.isEmpty() ? whole.uncertainty() : FIRM));
  }

  /** With any lines that tower over the others as levels, if that does better than the whole. */
  private Solution withoutLoneLines(
      Levels levels, Continuum whole, Description words, Progress progress) {
    List<Line> seen = seen(levels.continuum());
    LoneLines lone = LoneLines.among(seen);
    Levels apart = levels.withFound(lone.lines());
    boolean resonant = lone.lines().stream().allMatch(whole::explains);
    // The lowest states of a small basis tower too, but they leave no firm continuum, and have
    // next to nothing below them.
    if (whole.uncertainty() > DOUBTFUL
        && !lone.lines().isEmpty()
        // Irregular lines around a level lend it a width, but never a known one.
        && (!resonant || whole.resonances().isEmpty())
        && !areFew(seen(apart.continuum()))) {
      Continuum rest = fit(apart, Edge.NONE, progress.silent());
      if ((rest.uncertainty() < FIRM && !resonant) || lone.standOutAmid(seen)) {
        return lone.addTo(words.of(rest, List.of()));
      }
    }
    return words.of(whole, lone.lines().stream().filter(line -> !whole.explains(line)).toList());
  }

  /** Lines below single precision of the strongest do not count. */
  private boolean areFew(List<Line> lines) {
    double strongest = lines.stream().mapToDouble(l -> Math.abs(l.strength())).max().orElse(0);
    return lines.stream()
            .filter(line -> Math.abs(line.strength()) > Math.sqrt(Math.ulp(1.0)) * strongest)
            .count()
        < fewestLines();
  }

  private Continuum fit(Levels levels, Edge edge, Progress progress) {
    return Continuum.of(problem, levels, edge, withBase, parallel, progress);
  }

  /**
   * The edge below the highest line, or below that line if it is a level of its own. The end of any
   * truncated basis is an edge too, but one far beyond the bulk harms no fit.
   */
  private Optional<Edge> edge(Spectrum spectrum, Continuum whole) {
    if (problem.spectrum().isEmpty() || problem.signed()) {
      return Optional.empty();
    }
    List<Line> lines = spectrum.lines();
    return Edge.above(lines, problem.threshold())
        .or(() -> Edge.above(lines.subList(0, lines.size() - 1), problem.threshold()))
        .filter(edge -> whole.reaches(problem.threshold() + 1 / edge.inverse()));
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

  /** Whether many levels lie below zero, where no excitation does and no larger basis helps. */
  private boolean liesBelow(Levels levels) {
    return problem.threshold() > 0
        && levels.bound().stream().filter(line -> line.energy() < 0).count() >= FEW_LINES;
  }
}
