package org.litinversion.pipeline.internal.weights;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;

/**
 * Tells whether a level lies at some energy. A level's energy is a difference of rounded numbers,
 * so the ground state comes out near zero and not at it.
 *
 * @param energies those of the levels
 */
public record Origin(List<Double> energies, double threshold, double span) {
  /** A ground-state energy of four digits places its level to this share of the binding energy. */
  private static final double NEAR = 1e-3;

  /** Rounding in a diagonalisation stays below this share of the data's span. */
  private static final double ROUNDING = 1e-9;

  /** For the lines of a result. */
  public static Origin of(Result result) {
    return of(result.problem(), result.lines().stream().map(Line::energy).toList());
  }

  /** For the lines that a problem declares, and some more. */
  public static Origin of(Problem problem, List<Double> more) {
    return new Origin(
        Stream.of(problem.poles(), problem.knownLines().stream().map(Line::energy).toList(), more)
            .flatMap(List::stream)
            .toList(),
        problem.threshold(),
        problem.span().length());
  }

  /** The energies that count as one with some energy, if a level lies among them. */
  public Optional<Interval> around(double energy) {
    double reach = reach(energy);
    return Optional.of(new Interval(energy - reach, energy + reach))
        .filter(near -> energies.stream().anyMatch(near::contains));
  }

  /** How far from an energy a level may lie, and still be at it. */
  public double reach(double energy) {
    return Math.max(NEAR * gap(energy), ROUNDING * span);
  }

  /** The distance from an energy to the threshold or to the second nearest level. */
  public double gap(double energy) {
    double nearest =
        energies.stream().mapToDouble(level -> Math.abs(level - energy)).min().orElse(0);
    // The parts of a sum each bring a copy of the ground state.
    double next =
        energies.stream()
            .mapToDouble(level -> Math.abs(level - energy))
            .filter(distance -> distance > nearest + NEAR * Math.abs(threshold - energy))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Math.min(next, Math.abs(threshold - energy));
  }
}
