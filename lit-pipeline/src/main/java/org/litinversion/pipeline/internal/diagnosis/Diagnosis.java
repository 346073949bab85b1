package org.litinversion.pipeline.internal.diagnosis;

import java.util.Arrays;
import java.util.function.Function;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.internal.errors.StatedErrors;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.integrals.Panels;
import org.litinversion.pipeline.internal.rows.CountedRows;

/** Makes a result of a solution: the back-transform, the misfit, and the general warnings. */
public final class Diagnosis {
  /** The back-transform is this much more precise than the input, within what quadrature can do. */
  private static final double PRECISION = 1e-4;

  private static final double BEST_PRECISION = 1e-13;
  private static final double WORST_PRECISION = 1e-8;

  private Diagnosis() {}

  public static Result of(String method, Problem problem, Solution found) {
    return of(method, problem, found, bare -> backTransform(bare, bare.solution().end()));
  }

  /** The same with another way to the back-transform, from a result that has none yet. */
  public static Result of(
      String method, Problem problem, Solution found, Function<Result, double[]> transform) {
    ErrorModel model = ErrorModel.of(problem);
    boolean fromLines = found.spectrum().isPresent();
    // A response that was drawn from lines leaves their ripple as its misfit, whatever its size.
    InputError error =
        found
            .inputError()
            .orElse(fromLines ? new InputError(InputError.Kind.RIPPLE, 1) : model.summary());
    Result bare =
        Result.of(method, problem, found.withInputError(error), problem.transform().values(), 0);
    Result result = measured(method, problem, bare.solution(), transform.apply(bare));
    if (fromLines && found.inputError().isEmpty()) {
      InputError ripple = new InputError(InputError.Kind.RIPPLE, result.misfit());
      result = result.annotated(s -> s.withInputError(ripple));
    }
    int raised = problem.transform().errors().map(StatedErrors::dips).orElse(0);
    if (raised > 0 && !problem.transform().hasCovariance()) {
      result =
          result.annotated(
              s ->
                  s.withSetting(
                      "errors-raised",
                      raised,
                      "rows whose stated error was far below their neighbours' got theirs"));
    }
    result = Auditor.audited(Panels.addedTo(result));
    for (Warning warning : Doubts.about(result, model)) {
      result = result.annotated(s -> s.withWarning(warning.code(), warning.message()));
    }
    return result;
  }

  /** A result with its misfit, and no further warnings. */
  public static Result measured(String method, Problem problem, Solution solution, double[] back) {
    return Result.of(
        method, problem, solution, back, misfit(problem.transform(), back, solution.trusted()));
  }

  /** The transform of a result's lines, and of its continuum up to an energy. */
  public static double[] backTransform(Result result, double end) {
    double error = result.solution().inputError().map(InputError::size).orElse(0.0);
    double precision = Math.max(BEST_PRECISION, Math.min(WORST_PRECISION, PRECISION * error));
    return transform(result, end, result.problem().transform(), precision);
  }

  /** The same at any rows, and under their kernel. */
  public static double[] transform(Result result, double end, Transform rows, double precision) {
    Forward forward = new Forward(rows.kernel());
    return rows.byWidth().stream()
        .flatMapToDouble(
            part -> {
              double[] values =
                  forward
                      .ofResponse(
                          result.response(),
                          result.problem().threshold(),
                          end,
                          part.sigmaR(),
                          part.sigmaI(),
                          precision)
                      .values();
              Vectors.addScaled(
                  values,
                  1,
                  forward.ofLines(result.lines(), part.sigmaR(), part.sigmaI()).values());
              return Arrays.stream(values);
            })
        .toArray();
  }

  private static double misfit(Transform data, double[] back, Interval trusted) {
    double[] size = ErrorModel.envelope(data);
    double[] relative =
        Arrays.stream(CountedRows.of(data, trusted))
            .mapToDouble(i -> (back[i] - data.value(i)) / size[i])
            .toArray();
    return Vectors.norm(relative) / Math.sqrt(relative.length);
  }
}
