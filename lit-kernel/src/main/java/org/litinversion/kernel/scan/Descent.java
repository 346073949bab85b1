package org.litinversion.kernel.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;

/** Leads a fit from strong regularisation to weak, with each solution as the start of the next. */
public final class Descent {
  private Descent() {}

  /** top · 10^(−k/stepsPerDecade) for k = 0, 1, …, while that exceeds a positive limit. */
  public static DoubleStream above(double limit, double top, int stepsPerDecade) {
    if (!(limit > 0) || !Double.isFinite(top) || stepsPerDecade < 1) {
      throw new InvalidInputException("a descent needs a finite top, a positive limit and steps");
    }
    return IntStream.iterate(0, k -> k + 1)
        .mapToDouble(k -> top * Math.pow(10, -(double) k / stepsPerDecade))
        .takeWhile(value -> value > limit);
  }

  /** The same values, and then the limit itself. */
  public static double[] downTo(double limit, double top, int stepsPerDecade) {
    return DoubleStream.concat(above(limit, top, stepsPerDecade), DoubleStream.of(limit)).toArray();
  }

  /**
   * The fits at each value in turn.
   *
   * @param solve takes the value and the fits so far; giving nothing ends the descent
   */
  public static <F> List<F> walk(
      double[] values, BiFunction<Double, List<F>, Optional<F>> solve, Progress progress) {
    List<F> fits = new ArrayList<>();
    for (double value : values) {
      progress.report((double) fits.size() / values.length);
      Optional<F> fit = solve.apply(value, Collections.unmodifiableList(fits));
      if (fit.isEmpty()) {
        break;
      }
      fits.add(fit.get());
    }
    return List.copyOf(fits);
  }
}
