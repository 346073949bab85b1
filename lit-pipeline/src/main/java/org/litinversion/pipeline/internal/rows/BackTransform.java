package org.litinversion.pipeline.internal.rows;

import java.util.Arrays;
import java.util.Optional;
import org.litinversion.api.InputError;
import org.litinversion.api.Interval;
import org.litinversion.api.Resolution;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.data.Scales;
import org.litinversion.api.internal.data.Terms;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.Grid;
import org.litinversion.kernel.internal.curves.Refinement;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.linear.Vectors;

/** The rows that a response would give. */
public final class BackTransform {
  /** The back-transform is this much more precise than the input, within what quadrature can do. */
  private static final double PRECISION = 1e-4;

  private static final double BEST_PRECISION = 1e-13;
  private static final double WORST_PRECISION = 1e-8;

  /** No method's tail counts beyond this many times the range of the data. */
  private static final double FAR = 1e16;

  private BackTransform() {}

  /** Of a whole result, or of the response behind it if it is folded. */
  public static double[] of(Result result) {
    Optional<Resolution> resolution = result.solution().resolution();
    return resolution.isPresent()
        ? Unfolding.rows(result, resolution.get())
        : of(result, result.solution().end());
  }

  /** Of a result's lines, and of its continuum up to an energy, at the rows of its data. */
  public static double[] of(Result result, double end) {
    double error = result.solution().inputError().map(InputError::size).orElse(0.0);
    double precision = Math.max(BEST_PRECISION, Math.min(WORST_PRECISION, PRECISION * error));
    if (result.problem().data() instanceof Transform table) {
      return at(table, result, end, precision);
    }
    Rows rows = Rows.of(result.problem());
    Scales scales = Scales.of(result.problem());
    Interval span = scales.span();
    double last = Math.min(end, span.to() + FAR * span.length());
    double[] values = rows.ofLines(result.lines());
    if (last <= span.from()) {
      return values;
    }
    double[] inverse = Arrays.stream(rows.envelope()).map(size -> 1 / size).toArray();
    Response response = result.response();
    Grid grid =
        Grid.panels(
            Refinement.edges(
                omega -> response.at(omega) * Vectors.dot(inverse, rows.column(omega)),
                scales.split(Grid.edges(span, scales.typical(), last), 1),
                precision));
    for (int q = 0; q < grid.size(); q++) {
      double omega = grid.node(q);
      Vectors.addScaled(values, grid.weight(q) * response.at(omega), rows.column(omega));
    }
    return values;
  }

  /** The same at the rows of any table, and under its kernel. */
  public static double[] at(Transform table, Result result, double end, double precision) {
    Forward forward = new Forward(table.kernel());
    return table.byWidth().stream()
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

  /** Where the largest of some residuals lies, among the rows that a result answers for. */
  public static String worstRow(Result result, double[] residuals) {
    return Terms.row(
        result.problem().data(),
        Arrays.stream(Rows.of(result.problem()).counted(result.trusted()))
            .reduce((a, b) -> Math.abs(residuals[b]) > Math.abs(residuals[a]) ? b : a)
            .orElseThrow());
  }
}
