package org.litinversion.pipeline.internal.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.stored.UnknownKernel;
import org.litinversion.kernel.internal.curves.KernelShape;
import org.litinversion.kernel.internal.linear.Vectors;

/** The levels that a method found in a table by itself, whose energies are fitted too. */
public final class FoundLevels {
  /** The slope of the kernel is taken over this share of σ_I. */
  private static final double STEP = 1e-3;

  private FoundLevels() {}

  /** None for a spectrum, which gives the energies of its levels. */
  public static List<Line> of(Result result) {
    Problem problem = result.problem();
    return result.solution().lines().stream()
        .filter(line -> problem.spectrum().isEmpty() && line.strength() != 0)
        .filter(
            line -> line.energy() < problem.threshold() && !problem.poles().contains(line.energy()))
        .toList();
  }

  /**
   * The standard deviation of each one's energy: the shift that moves the rows by one deviation,
   * beyond what the continuum and the strengths of all lines can make up for. A level that the rows
   * hardly place is still within σ_I, since they show it.
   */
  public static Map<Line, Double> energyErrors(Result result) {
    List<Line> levels = of(result);
    Transform data = result.problem().transform();
    Map<Line, Double> errors = new LinkedHashMap<>();
    if (levels.isEmpty() || data.kernel() instanceof UnknownKernel) {
      return errors;
    }
    ThinnedRows few = ThinnedRows.of(result);
    Directions directions = Directions.of(result, few);
    double step = STEP * data.sigmaI();
    for (Line level : levels) {
      double[] change = KernelShape.column(few.transform(), level.energy() + step);
      Vectors.addScaled(change, -1, KernelShape.column(few.transform(), level.energy() - step));
      double slope = Math.abs(level.strength()) * directions.beyond(change) / (2 * step);
      errors.put(level, 1 / Math.hypot(slope, 1 / data.sigmaI()));
    }
    return errors;
  }
}
