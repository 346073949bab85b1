package org.litinversion.maxent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.litinversion.api.InversionException;
import org.litinversion.api.Progress;
import org.litinversion.kernel.Vectors;

/**
 * The fits at descending α, and what the rules need to know about the data.
 *
 * @param rows the number of independent data
 * @param inputError the misfit that the true response is expected to leave
 * @param sampler gives a fit's response on an even grid over the trusted range
 */
record AlphaScan(List<Fit> fits, int rows, double inputError, Function<Fit, double[]> sampler) {
  /** At α = 10 the response is still close to the default model. */
  private static final double LARGEST = 10;

  /** Below this, α is lost in the rounding of the misfit's curvature. */
  static final double SMALLEST = 1e-16;

  /** Close enough for Newton's method to start well, and for Bryan's average. */
  static final int STEPS_PER_DECADE = 3;

  /** A scan ends once a decade of α lowers Q by less than this factor; no rule looks further. */
  private static final double SETTLED = 0.995;

  /** Above this α, Q may stand still because the response has not left a poor model yet. */
  private static final double UNDER_WAY = 1e-4;

  /** A misfit above this is no better than that of no response at all. */
  private static final double NO_FIT = 0.999;

  /** Even the closest fit follows some of the error; the true response is this much further off. */
  private static final double OVERFIT = 1.05;

  /** A closest fit beyond this multiple of the estimated error shows an error of another kind. */
  private static final double UNEXPLAINED = 1.5;

  /** Within this factor of the least misfit, the response stands still because it has collapsed. */
  private static final double COLLAPSED = 3;

  /** A smooth error above this share of L would be a wrong problem, and not worth allowing for. */
  private static final double MOST_SMOOTH_ERROR = 0.02;

  /** The fits from the default model down to where Q settles or double precision ends. */
  static List<Fit> whole(SingularSpace space, Progress progress) {
    List<Fit> fits = walk(space, above(SMALLEST).toArray(), true, progress);
    if (fits.isEmpty() || fits.get(fits.size() - 1).misfit() > NO_FIT) {
      throw new InversionException(
          "maximum entropy found no response that fits the transform at all; check the size of the"
              + " default model, and declare a response that can be negative as signed");
    }
    return fits;
  }

  /** The fits down to one α, each of which is the start for the next. */
  static List<Fit> downTo(double alpha, SingularSpace space, Progress progress) {
    double[] alphas = DoubleStream.concat(above(alpha), DoubleStream.of(alpha)).toArray();
    List<Fit> fits = walk(space, alphas, false, progress);
    if (fits.size() < alphas.length) {
      throw new InversionException(
          "maximum entropy does not converge at alpha = "
              + alphas[fits.size()]
              + " or below; use a larger alpha, or a default model nearer to the data");
    }
    return fits;
  }

  private static DoubleStream above(double alpha) {
    return IntStream.iterate(0, k -> k + 1)
        .mapToDouble(k -> LARGEST * Math.pow(10, -(double) k / STEPS_PER_DECADE))
        .takeWhile(value -> value > alpha);
  }

  private static List<Fit> walk(
      SingularSpace space, double[] alphas, boolean maySettle, Progress progress) {
    List<Fit> fits = new ArrayList<>();
    double[] y = space.origin();
    for (double alpha : alphas) {
      Optional<Fit> fit =
          space.solve(alpha, y, () -> progress.report((double) fits.size() / alphas.length));
      fit.ifPresent(fits::add);
      if (fit.isEmpty() || (maySettle && settled(fits))) {
        break;
      }
    }
    return fits;
  }

  private static boolean settled(List<Fit> fits) {
    Fit last = fits.get(fits.size() - 1);
    return last.alpha() < UNDER_WAY
        && last.minimum() > SETTLED * fits.get(fits.size() - 1 - STEPS_PER_DECADE).minimum();
  }

  /** The misfit to be expected from the input's error and the mesh's own. */
  double errorBudget() {
    double least = fits.stream().mapToDouble(Fit::misfit).min().orElseThrow();
    double plain = Math.max(inputError, OVERFIT * least);
    return least > UNEXPLAINED * inputError ? Math.max(plain, smoothError(least)) : plain;
  }

  /**
   * The cells absorb most of a smooth error, such as the mesh's or a comb's, so no residual shows
   * its size. The response is steadiest just before it starts to follow that error.
   */
  private double smoothError(double leastMisfit) {
    double error = 0;
    double leastChange = Double.POSITIVE_INFINITY;
    for (int k = 1; k < fits.size(); k++) {
      double misfit = fits.get(k).misfit();
      if (misfit < MOST_SMOOTH_ERROR && misfit > COLLAPSED * leastMisfit) {
        double change =
            Vectors.relativeDistance(sampler.apply(fits.get(k - 1)), sampler.apply(fits.get(k)));
        if (change < leastChange) {
          leastChange = change;
          error = misfit;
        }
      }
    }
    return error;
  }

  /** The first fit within the error budget. The closest fit always is. */
  int firstWithinBudget() {
    double budget = errorBudget();
    int index = 0;
    while (fits.get(index).misfit() > budget) {
      index++;
    }
    return index;
  }

  /** Whether a fit lies more than a decade of α beyond the first that is good enough. */
  boolean overfits(int index) {
    return index > firstWithinBudget() + STEPS_PER_DECADE;
  }

  /** Weights that take one fit alone. */
  double[] only(int index) {
    double[] weights = new double[fits.size()];
    weights[index] = 1;
    return weights;
  }
}
