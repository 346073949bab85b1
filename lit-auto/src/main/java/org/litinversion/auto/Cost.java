package org.litinversion.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Forward;
import org.litinversion.kernel.internal.data.Rows;
import org.litinversion.kernel.internal.data.Weighing;
import org.litinversion.kernel.internal.data.Weighings;
import org.litinversion.kernel.internal.linear.Vectors;

/**
 * The one measure by which accounts of a table are compared: χ² against its errors, plus 2 for each
 * parameter. That is the χ² which fresh data would give (Akaike). A higher price would let a few
 * lines win although they fit no better.
 *
 * @param taken the rows that count
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cost(Problem problem, int[] taken, Weighing weighing) {
  static Cost of(Problem problem) {
    Weighings weighings = Weighings.of(problem);
    int[] taken = weighings.rows().spaced();
    return new Cost(problem, taken, weighings.forChecks(taken));
  }

  /** Each line has an energy and a strength, but the energy of a pole is given. */
  double ofLines(List<Line> lines) {
    List<Line> all = Stream.concat(lines.stream(), problem.knownLines().stream()).toList();
    return chi2(Rows.of(problem).ofLines(all)) + 2 * (2 * lines.size() - problem.poles().size());
  }

  /** For a solution whose continuum has some effective number of parameters. */
  double ofResponse(Solution solution, double features) {
    Transform table = problem.transform();
    Forward forward = new Forward(table.kernel());
    double[] model =
        table.byWidth().stream()
            .map(
                part ->
                    forward.ofResponse(
                        solution.continuum(),
                        problem.threshold(),
                        solution.end(),
                        part.sigmaR(),
                        part.sigmaI(),
                        Weighings.FLOOR))
            .flatMapToDouble(part -> Arrays.stream(part.values()))
            .toArray();
    List<Line> all =
        Stream.concat(solution.lines().stream(), problem.knownLines().stream()).toList();
    Vectors.addScaled(model, 1, Rows.of(problem).ofLines(all));
    return chi2(model) + 2 * (features + problem.poles().size());
  }

  private double chi2(double[] model) {
    double[] rest = weighing.target();
    Vectors.addScaled(rest, -1, weighing.whiten(Vectors.select(model, taken)));
    return Vectors.dot(rest, rest);
  }
}
