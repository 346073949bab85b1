package org.litinversion.pipeline.internal.rows;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.api.internal.data.Scales;

/** The levels that a method found in a table by itself, whose energies are fitted too. */
public final class FoundLevels {
  /** The slope of the kernel is taken over this share of the resolution. */
  private static final double STEP = 1e-3;

  /** Every moment and integral of a result asks for them. No value holds its key. */
  private static final Map<Result, Map<Line, Double>> ERRORS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private FoundLevels() {}

  /** None for a spectrum, which gives the energies of its levels. */
  public static List<Line> of(Result result) {
    Problem problem = result.problem();
    return result.solution().lines().stream()
        .filter(line -> problem.spectrum().isEmpty() && line.strength() != 0)
        .filter(
            line -> line.energy() < problem.threshold() && !problem.poles().contains(line.energy()))
        .filter(line -> problem.knownLines().stream().noneMatch(k -> k.energy() == line.energy()))
        .toList();
  }

  /**
   * The standard deviation of each one's energy: the shift that moves the rows by one deviation,
   * beyond what the continuum and the strengths of all lines can make up for. A level that the rows
   * hardly place is still within the resolution, since they show it.
   */
  public static Map<Line, Double> energyErrors(Result result) {
    Map<Line, Double> known = ERRORS.get(result);
    if (known == null) {
      known = measured(result);
      ERRORS.put(result, known);
    }
    return known;
  }

  private static Map<Line, Double> measured(Result result) {
    List<Line> levels = of(result);
    Map<Line, Double> errors = new LinkedHashMap<>();
    if (levels.isEmpty() || Provenance.lacksItsKernel(result.problem().data())) {
      return errors;
    }
    Directions directions = Directions.of(result);
    for (Line level : levels) {
      double resolution = Scales.of(result.problem()).at(level.energy());
      double step = STEP * resolution;
      double moved = directions.beyond(level.energy() - step, level.energy() + step);
      errors.put(
          level, 1 / Math.hypot(Math.abs(level.strength()) * moved / (2 * step), 1 / resolution));
    }
    return Collections.unmodifiableMap(errors);
  }
}
