package org.litinversion.tikhonov;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;

/**
 * The fits at descending λ, and what the rules need to know about the data.
 *
 * @param rows the number of independent data
 * @param inputError the misfit that the true response is expected to leave
 * @param sampler gives a fit's response on an even grid over the trusted range
 */
record LambdaScan(List<Fit> fits, int rows, double inputError, Function<Fit, double[]> sampler) {
  /** Even the closest fit follows some of the error; the true response is this much further off. */
  private static final double OVERFIT = 1.05;

  /** A closest fit beyond this multiple of the estimated error shows an error of another kind. */
  private static final double UNEXPLAINED = 1.5;

  /** Such an error, of the basis or a comb, is smooth: the splines absorb all but about 1/20. */
  private static final double ABSORBED = 20;

  /** A smooth error above this share of L would be a wrong problem, and not worth allowing for. */
  private static final double MOST_SMOOTH_ERROR = 0.02;

  /** Solves at each λ from the bounds of the one before, for as long as double precision lasts. */
  static List<Fit> walk(PenalisedProblem problem, double[] lambdas, Progress progress) {
    List<Fit> fits = new ArrayList<>();
    List<Integer> bounds = List.of();
    for (double lambda : lambdas) {
      progress.report((double) fits.size() / lambdas.length);
      Optional<Fit> fit = problem.solve(lambda, bounds);
      if (fit.isEmpty()) {
        break;
      }
      fits.add(fit.get());
      bounds = fit.get().bounds();
    }
    if (fits.isEmpty()) {
      throw new InversionException(
          "no non-negative response fits the transform at all; if the response can be negative,"
              + " declare it signed");
    }
    return fits;
  }

  Fit fit(int index) {
    return fits.get(index);
  }

  double leastMisfit() {
    return fits.stream().mapToDouble(Fit::misfit).min().orElseThrow();
  }

  /** The misfit to be expected from the input's error and the basis's own. */
  double errorBudget() {
    double least = leastMisfit();
    double smooth = Math.min(MOST_SMOOTH_ERROR, ABSORBED * (least - UNEXPLAINED * inputError));
    return Math.max(Math.max(inputError, OVERFIT * least), smooth);
  }

  double[] samples(int index) {
    return sampler.apply(fit(index));
  }

  /** The first fit within the error budget. The closest fit always is. */
  int firstWithinBudget() {
    double budget = errorBudget();
    int index = 0;
    while (fit(index).misfit() > budget) {
      index++;
    }
    return index;
  }

  /** The eligible index with the least score. */
  OptionalInt least(IntPredicate eligible, IntToDoubleFunction score) {
    OptionalInt best = OptionalInt.empty();
    double lowest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < fits.size(); index++) {
      double value = eligible.test(index) ? score.applyAsDouble(index) : lowest;
      if (value < lowest) {
        lowest = value;
        best = OptionalInt.of(index);
      }
    }
    return best;
  }
}
