package org.litinversion.pipeline.internal.rows;

import java.util.List;
import org.litinversion.api.Data;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;

/** Carries what a problem states over to other data or other lines. */
public final class Knowledge {
  private Knowledge() {}

  /** The problem's threshold, exponent, poles and sign, with these data and known lines. */
  public static Problem with(Problem problem, Data data, List<Line> known) {
    return with(problem, data, known, true);
  }

  /** The same, with the exponent only if the onset is the same. */
  public static Problem with(Problem problem, Data data, List<Line> known, boolean sameOnset) {
    Problem made = Problem.of(data, problem.threshold());
    if (sameOnset && problem.thresholdExponent().isPresent()) {
      made = made.withThresholdExponent(problem.thresholdExponent().getAsDouble());
    }
    for (double pole : problem.poles()) {
      made = made.withPole(pole);
    }
    for (Line line : known) {
      made = made.withKnownLine(line);
    }
    return problem.signed() ? made.asSigned() : made;
  }

  /** The same problem with other known lines. */
  public static Problem withKnownLines(Problem problem, List<Line> known) {
    Problem made = with(problem, problem.data(), known);
    if (problem.total().isPresent()) {
      made = made.withTotal(problem.total().getAsDouble());
    }
    return problem.spectrum().map(made::withSpectrum).orElse(made);
  }
}
