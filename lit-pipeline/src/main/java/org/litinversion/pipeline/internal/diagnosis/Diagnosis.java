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
import org.litinversion.api.internal.data.Scales;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.errors.StatedErrors;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.audit.Auditor;
import org.litinversion.pipeline.internal.integrals.Panels;
import org.litinversion.pipeline.internal.rows.BackTransform;

/** Makes a result of a solution: the back-transform, the misfit, and the general warnings. */
public final class Diagnosis {
  private final Auditor auditor;

  public Diagnosis(Auditor auditor) {
    this.auditor = auditor;
  }

  public Result of(String method, Problem problem, Solution found) {
    // A method need not know where the data confine R.
    double end = Scales.of(problem).end();
    return of(
        method,
        problem,
        Sight.limited(problem, found.end() > end ? found.endingAt(end) : found),
        BackTransform::of);
  }

  /** The same with another way to the back-transform, from a result that has none yet. */
  public Result of(
      String method, Problem problem, Solution found, Function<Result, double[]> transform) {
    ErrorModel model = ErrorModel.of(problem);
    boolean fromLines = found.spectrum().isPresent();
    // A response that was drawn from lines leaves their ripple as its misfit, whatever its size.
    InputError error =
        found
            .inputError()
            .orElse(fromLines ? new InputError(InputError.Kind.RIPPLE, 1) : model.summary());
    Result bare =
        Result.of(method, problem, found.withInputError(error), problem.data().values(), 0);
    Result result = measured(method, problem, bare.solution(), transform.apply(bare));
    if (fromLines && found.inputError().isEmpty()) {
      InputError ripple = new InputError(InputError.Kind.RIPPLE, result.misfit());
      result = result.annotated(s -> s.withInputError(ripple));
    }
    int raised =
        problem.data() instanceof Transform table && !table.hasCovariance()
            ? table.errors().map(StatedErrors::dips).orElse(0)
            : 0;
    if (raised > 0) {
      result =
          result.annotated(
              s ->
                  s.withSetting(
                      "errors-raised",
                      raised,
                      "rows whose stated error was far below their neighbours' got theirs"));
    }
    result = auditor.audited(Panels.addedTo(result));
    for (Warning warning : Doubts.about(result, model)) {
      result = result.annotated(s -> s.withWarning(warning.code(), warning.message()));
    }
    return result;
  }

  /** A result with its misfit, and no further warnings. */
  public static Result measured(String method, Problem problem, Solution solution, double[] back) {
    return Result.of(
        method, problem, solution, back, misfit(Rows.of(problem), back, solution.trusted()));
  }

  private static double misfit(Rows rows, double[] back, Interval trusted) {
    double[] values = rows.values();
    double[] size = rows.envelope();
    double[] relative =
        Arrays.stream(rows.counted(trusted))
            .mapToDouble(i -> (back[i] - values[i]) / size[i])
            .toArray();
    return Vectors.norm(relative) / Math.sqrt(relative.length);
  }
}
