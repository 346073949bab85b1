package org.litinversion.kernel.scan;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.litinversion.api.InvalidInputException;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * Fits from strong regularisation to weak, with the misfit that a right answer may leave.
 * Immutable.
 *
 * @param <F> the method's fits
 */
public final class FitScan<F extends RegularisedFit> {
  /** How an error of L that is smooth, as of a mesh or a finite basis, shows in a scan. */
  public enum SmoothError {
    /** A linear fit absorbs all but about 1/20 of it, which stays in the closest misfit. */
    IN_THE_MISFIT,
    /** The fit absorbs nearly all, but is steadiest just before it starts to. */
    WHERE_STEADIEST
  }

  /** Even the closest fit follows some of the error; the true response is this much further off. */
  private static final double OVERFIT = 1.05;

  /** A closest fit beyond this multiple of the estimated error shows an error of another kind. */
  private static final double UNEXPLAINED = 1.5;

  /** A smooth error is about this many times what it leaves in the misfit of a linear fit. */
  private static final double ABSORBED = 20;

  /** Within this factor of the least misfit, the response stands still because it has collapsed. */
  private static final double COLLAPSED = 3;

  /** A smooth error above this share of L would be a wrong problem, and not worth allowing for. */
  private static final double MOST_SMOOTH_ERROR = 0.02;

  private final List<F> fits;
  private final int rows;
  private final double inputError;
  private final Function<F, double[]> sampler;
  private final SmoothError sign;

  /** Found on demand, since it may take samples of every fit. */
  private volatile double budget = Double.NaN;

  /**
   * A scan of one or more fits.
   *
   * @param rows the number of independent data
   * @param inputError the misfit that the true response is expected to leave
   * @param sampler gives a fit's response on an even grid over the trusted range
   */
  public FitScan(
      List<F> fits, int rows, double inputError, Function<F, double[]> sampler, SmoothError sign) {
    if (fits.isEmpty()) {
      throw new InvalidInputException("a scan needs at least one fit");
    }
    this.fits = List.copyOf(fits);
    this.rows = rows;
    this.inputError = inputError;
    this.sampler = sampler;
    this.sign = sign;
  }

  private double findBudget() {
    double least = leastMisfit();
    double smooth = 0;
    if (least > UNEXPLAINED * inputError) {
      smooth =
          sign == SmoothError.IN_THE_MISFIT
              ? Math.min(MOST_SMOOTH_ERROR, ABSORBED * (least - UNEXPLAINED * inputError))
              : steadiestMisfit(least);
    }
    return Math.max(Math.max(inputError, OVERFIT * least), smooth);
  }

  private double steadiestMisfit(double least) {
    OptionalInt steadiest =
        least(
            k -> k > 0 && misfit(k) < MOST_SMOOTH_ERROR && misfit(k) > COLLAPSED * least,
            k -> Vectors.relativeDistance(samples(k - 1), samples(k)));
    return steadiest.isPresent() ? misfit(steadiest.getAsInt()) : 0;
  }

  /** The fits, the smoothest first. */
  public List<F> fits() {
    return fits;
  }

  /** The misfit to be expected from the input's error and the basis's own. */
  public double errorBudget() {
    double known = budget;
    if (Double.isNaN(known)) {
      known = findBudget();
      budget = known;
    }
    return known;
  }

  /** The index of the first fit within the error budget. The closest fit always is. */
  public int firstWithinBudget() {
    return IntStream.range(0, fits.size())
        .filter(k -> misfit(k) <= errorBudget())
        .findFirst()
        .orElseThrow();
  }

  /** The eligible index with the least score. */
  public OptionalInt least(IntPredicate eligible, IntToDoubleFunction score) {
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

  int rows() {
    return rows;
  }

  double inputError() {
    return inputError;
  }

  double misfit(int index) {
    return fits.get(index).misfit();
  }

  double leastMisfit() {
    return fits.stream().mapToDouble(RegularisedFit::misfit).min().orElseThrow();
  }

  double[] samples(int index) {
    return sampler.apply(fits.get(index));
  }
}
