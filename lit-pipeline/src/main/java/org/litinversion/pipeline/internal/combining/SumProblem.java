package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.internal.stored.Stored;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.rows.BackTransform;

/** The problem that a sum of results solves, with the transform of that sum. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SumProblem(Problem problem, double[] backTransform, Source rows) {
  /** Where the rows of a sum come from. */
  enum Source {
    /** All parts are tables with the same rows, which add. */
    SHARED,
    /** They are tables that share none, so rows are made of the sum. */
    MADE,
    /** Not all are tables, or they are folded. */
    STACKED
  }

  /**
   * Rows that are made for parts which share none: so many for each σ_I, over at most so many σ_I.
   */
  private static final int ROWS_PER_WIDTH = 4;

  private static final int MOST_WIDTHS = 200;
  private static final int LEAST_ROWS = 101;

  /** Such rows only show the sum, so they need few digits. */
  private static final double PRECISION = 1e-8;

  static SumProblem of(Sum sum) {
    List<Problem> problems = sum.parts().stream().map(Result::problem).toList();
    boolean shared =
        problems.stream().allMatch(part -> Parts.shareRows(part.data(), problems.get(0).data()));
    // No rows can be made of a folded sum.
    if (!problems.stream().allMatch(part -> part.data() instanceof Transform)
        || (!shared && sum.parts().get(0).solution().resolution().isPresent())) {
      return new SumProblem(
          problem(sum, StackedRows.of(problems)),
          sum.parts().stream().map(Result::backTransform).flatMapToDouble(Arrays::stream).toArray(),
          Source.STACKED);
    }
    Transform first = problems.get(0).transform().withoutRealPart();

    Transform rows = shared ? first : commonRows(problems);
    double[] back =
        added(
            sum,
            part ->
                shared ? part.backTransform() : BackTransform.at(rows, part, end(part), PRECISION));
    Transform data =
        shared
            ? withErrors(
                sum, rows.withValues(added(sum, part -> part.problem().transform().values())))
            : rows.withValues(back);
    return new SumProblem(problem(sum, data), back, shared ? Source.SHARED : Source.MADE);
  }

  /** What is known of all the parts, with some data. */
  private static Problem problem(Sum sum, Data data) {
    List<Problem> problems = sum.parts().stream().map(Result::problem).toList();
    Problem problem =
        Problem.of(data, problems.stream().mapToDouble(Problem::threshold).min().orElseThrow());
    for (double pole : problems.stream().flatMap(p -> p.poles().stream()).distinct().toList()) {
      problem = problem.withPole(pole);
    }
    for (Line line :
        sum.addition().merge(problems.stream().flatMap(p -> p.knownLines().stream()))) {
      problem = problem.withKnownLine(line.energy(), line.strength());
    }
    if (problems.stream().allMatch(part -> part.spectrum().isPresent())) {
      problem =
          problem.withSpectrum(
              Spectrum.ofLines(
                  problems.stream()
                      .flatMap(part -> Levels.scaledToTotal(part).orElseThrow().lines().stream())
                      .toList()));
    }
    return problems.stream().anyMatch(Problem::signed) ? problem.asSigned() : problem;
  }

  private static double end(Result part) {
    return part.solution().continuum() instanceof Stored stored
        ? Math.min(part.solution().end(), Arrays.stream(stored.omega()).max().orElseThrow())
        : part.solution().end();
  }

  private static Transform commonRows(List<Problem> problems) {
    Interval range =
        new Interval(
            problems.stream()
                .mapToDouble(part -> Math.min(part.threshold(), part.transform().range().from()))
                .min()
                .orElseThrow(),
            problems.stream().mapToDouble(part -> part.span().to()).max().orElseThrow());
    double width =
        problems.stream().mapToDouble(part -> part.transform().sigmaI()).min().orElseThrow();
    double sigmaI = Math.max(width, range.length() / MOST_WIDTHS);
    double[] sigmaR =
        range.points(Math.max(LEAST_ROWS, (int) (ROWS_PER_WIDTH * range.length() / sigmaI + 0.5)));
    return Transform.of(sigmaR, sigmaI, new double[sigmaR.length]);
  }

  private static double[] added(Sum sum, Function<Result, double[]> rows) {
    double[] all = rows.apply(sum.parts().get(0));
    sum.parts().stream().skip(1).forEach(part -> Vectors.addScaled(all, 1, rows.apply(part)));
    return all;
  }

  private static Transform withErrors(Sum sum, Transform rows) {
    List<Transform> data = sum.parts().stream().map(part -> part.problem().transform()).toList();
    if (data.stream().allMatch(part -> part.errors().isEmpty())) {
      return rows;
    }
    List<double[]> each = data.stream().map(part -> ErrorModel.of(part).errors()).toList();
    double[] errors = new double[rows.size()];
    Arrays.setAll(errors, i -> sum.addition().of(each.stream().mapToDouble(part -> part[i])));
    return rows.withErrors(errors);
  }
}
