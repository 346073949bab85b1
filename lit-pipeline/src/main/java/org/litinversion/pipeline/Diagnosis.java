package org.litinversion.pipeline;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Lorentz;
import org.litinversion.kernel.Vectors;

/** Makes a result of a solution: the back-transform, the misfit, and the general warnings. */
final class Diagnosis {
  /** The back-transform is this much more precise than the input, within what quadrature can do. */
  private static final double PRECISION = 1e-4;

  private static final double BEST_PRECISION = 1e-13;
  private static final double WORST_PRECISION = 1e-8;

  /** A misfit is suspect from three times the input's error, but never below 0.1%. */
  private static final double MISFIT_FACTOR = 3;

  private static final double HARMLESS_MISFIT = 1e-3;

  /** A response above this share of its maximum where the trust ends is still large. */
  private static final double STILL_LARGE = 0.25;

  private Diagnosis() {}

  static Result of(String method, Problem problem, Solution found) {
    Transform data = problem.transform();
    ErrorModel model = ErrorModel.of(data);
    InputError error = found.inputError().orElse(model.summary());
    Solution solution = found.withInputError(error);
    Result bare = Result.of(method, problem, solution, data.values(), 0);
    double[] back = backTransform(bare, error);
    double misfit = misfit(data, back, solution.trusted());

    if (misfit > Math.max(HARMLESS_MISFIT, MISFIT_FACTOR * error.size())) {
      solution =
          solution.withWarning(
              "misfit",
              String.format(
                  Locale.ROOT,
                  "the fit does not describe the data: it is off by %.2g of L, and their error is"
                      + " about %.2g. Check the threshold and sigma_I, and whether a line is"
                      + " missing; the method may also be too stiff for this response",
                  misfit,
                  error.size()));
    }
    if (ResolvedLines.seenIn(problem, model, error)) {
      solution =
          solution.withWarning(
              "resolved-lines",
              "the transform still resolves single lines, so sigma_I is too small for this basis;"
                  + " structure on that scale may not be physical. Raise sigma_I or enlarge the"
                  + " basis");
    }
    double[] samples = bare.response().at(solution.trusted().points(401));
    if (Math.abs(samples[samples.length - 1]) > STILL_LARGE * Vectors.largest(samples)) {
      solution =
          solution.withWarning(
              "data-end-early",
              "the data end while the response is still large; extend sigma_R, or distrust the"
                  + " upper end and the moments");
    }
    if (data.range().from() > problem.threshold() + data.sigmaI()) {
      solution =
          solution.withWarning(
              "data-start-late",
              "the data start more than sigma_I above the threshold and say little about the"
                  + " response below them");
    }
    return Result.of(method, problem, solution, back, misfit);
  }

  private static double[] backTransform(Result result, InputError error) {
    double precision =
        Math.max(BEST_PRECISION, Math.min(WORST_PRECISION, PRECISION * error.size()));
    return result.problem().transform().byWidth().stream()
        .flatMapToDouble(
            part -> {
              double[] values =
                  Lorentz.ofResponse(
                          result.response(),
                          result.problem().threshold(),
                          result.solution().end(),
                          part.sigmaR(),
                          part.sigmaI(),
                          precision)
                      .values();
              Vectors.addScaled(
                  values,
                  1,
                  Lorentz.ofLines(result.lines(), part.sigmaR(), part.sigmaI()).values());
              return Arrays.stream(values);
            })
        .toArray();
  }

  private static double misfit(Transform data, double[] back, Interval trusted) {
    double[] size = ErrorModel.envelope(data);
    double last = Math.max(trusted.to(), data.range().from()) + 1e-9 * data.sigmaI();
    double[] relative =
        IntStream.range(0, back.length)
            .filter(i -> data.sigmaR(i) <= last)
            .mapToDouble(i -> (back[i] - data.value(i)) / size[i])
            .toArray();
    return Vectors.norm(relative) / Math.sqrt(relative.length);
  }
}
