package org.litinversion.kernel.internal.spectra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Solution;
import org.litinversion.api.Spectrum;
import org.litinversion.api.internal.Words;

/** Holds a problem's poles and known lines against the spectrum, which has its own. */
public final class DeclaredLines {
  /** Totals that differ by less than this share agree as well as a basis can. */
  private static final double SAME_TOTAL = 0.01;

  private DeclaredLines() {}

  /** The solution with a warning wherever the two disagree. */
  public static Solution checked(
      Solution solution, Problem problem, Spectrum spectrum, Levels levels) {
    List<Double> declared = Levels.declared(problem);
    if (declared.isEmpty()) {
      return solution;
    }
    Claims claims = Levels.claims(spectrum, problem.threshold(), declared);
    List<Line> rest = claims.rest();
    Solution checked = solution;
    for (int k = 0; k < declared.size(); k++) {
      double energy = declared.get(k);
      checked =
          claims.line(k).isPresent()
              ? withMove(checked, energy, claims.line(k).get())
              : withMiss(checked, energy, rest, problem.threshold());
    }
    Optional<String> mismatch =
        wrongTotal(problem, spectrum, levels).or(() -> wrongStrength(problem, claims));
    return mismatch.isEmpty()
        ? checked
        : checked.withWarning(
            "total-mismatch", mismatch.get() + "; leave those out, since the spectrum has its own");
  }

  private static Solution withMove(Solution solution, double energy, Line line) {
    return line.energy() == energy
        ? solution
        : solution.withSetting(
            "line of pole " + energy,
            line.energy(),
            "it counts at the pole, which changes the first moment by "
                + Words.brief((energy - line.energy()) * line.strength()));
  }

  /** With no level to mistake it for, a pole is simply absent, as from most parts of a sum. */
  private static Solution withMiss(
      Solution solution, double energy, List<Line> rest, double threshold) {
    return rest.stream()
        .filter(line -> energy >= threshold || line.energy() < threshold)
        .min(Comparator.comparingDouble(line -> Math.abs(line.energy() - energy)))
        .map(
            nearest ->
                solution.withWarning(
                    "pole-unmatched",
                    "the spectrum has no line near the pole at "
                        + energy
                        + ", so that pole takes none of its strength. The nearest free line is at "
                        + Words.brief(nearest.energy())
                        + ", and stays there. Check the pole and the origin of the energies; a"
                        + " level below the threshold need not be declared"))
        .orElse(solution);
  }

  private static Optional<String> wrongTotal(Problem problem, Spectrum spectrum, Levels levels) {
    double total =
        Stream.of(problem.knownLines(), levels.listed(), levels.continuum())
            .flatMap(List::stream)
            .mapToDouble(Line::strength)
            .sum();
    double size = spectrum.lines().stream().mapToDouble(line -> Math.abs(line.strength())).sum();
    return Math.abs(total - spectrum.total()) <= SAME_TOTAL * size
        ? Optional.empty()
        : Optional.of(
            "the spectrum holds a strength of "
                + Words.brief(spectrum.total())
                + ", but "
                + Words.brief(total)
                + " with the stated strengths of its poles");
  }

  /** The total misses a weak line, and two errors that cancel. */
  private static Optional<String> wrongStrength(Problem problem, Claims claims) {
    for (int k = 0; k < problem.knownLines().size(); k++) {
      Line known = problem.knownLines().get(k);
      Line own = claims.line(k).orElse(Line.of(known.energy(), 0));
      double excess = known.strength() - own.strength();
      if (!Levels.leavesContinuum(problem, known, own)
          && Math.abs(excess) > Claims.NEAR * Math.abs(own.strength())) {
        return Optional.of(
            "the spectrum holds a strength of "
                + Words.brief(own.strength())
                + " at "
                + known.energy()
                + ", but "
                + Words.brief(known.strength())
                + " by the stated strengths of its poles");
      }
    }
    return Optional.empty();
  }
}
