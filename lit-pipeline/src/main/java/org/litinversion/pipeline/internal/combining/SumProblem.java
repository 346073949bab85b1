package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.litinversion.api.Data;
import org.litinversion.api.Interval;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Result;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.kernel.internal.spectra.Levels;
import org.litinversion.pipeline.internal.integrals.Panels;
import org.litinversion.pipeline.internal.integrals.Product;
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
    /** Not all are tables, or no table shows their sum. */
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
    List<Result> parts = sum.parts();
    List<Problem> problems = parts.stream().map(Result::problem).toList();
    Optional<SumProblem> ofTables =
        problems.stream().allMatch(part -> part.data() instanceof Transform)
            ? ofTables(sum)
            : Optional.empty();
    return ofTables.orElseGet(
        () ->
            new SumProblem(
                problem(sum, StackedRows.of(problems)),
                parts.stream().map(Result::backTransform).flatMapToDouble(Arrays::stream).toArray(),
                Source.STACKED));
  }

  /** Empty if no rows can be made, as of a folded sum or of a difference that vanishes. */
  private static Optional<SumProblem> ofTables(Sum sum) {
    List<Result> parts = sum.parts();
    Transform first = parts.get(0).problem().transform().withoutRealPart();
    if (parts.stream()
        .allMatch(
            part -> Parts.shareRows(part.problem().data(), first) && !Parts.hasMadeRows(part))) {
      double[] values = added(parts, part -> part.problem().data().values());
      // Two results for the same data differ, but their rows leave nothing to measure a misfit by.
      if (Vectors.largest(values) > 0) {
        return Optional.of(
            new SumProblem(
                problem(sum, withErrors(sum, first.withValues(values))),
                added(parts, Result::backTransform),
                Source.SHARED));
      }
      return Optional.empty();
    }
    return Optional.of(parts)
        .filter(all -> all.get(0).solution().resolution().isEmpty())
        .map(SumProblem::madeRows)
        .filter(rows -> Vectors.largest(rows.values()) > 0)
        .map(rows -> new SumProblem(problem(sum, rows), rows.values(), Source.MADE));
  }

  /** The Lorentz transform of the sum of some results of tables. */
  static Transform madeRows(List<Result> parts) {
    Transform rows = commonRows(parts.stream().map(Result::problem).toList());
    return rows.withValues(
        added(parts, part -> BackTransform.at(rows, part, end(part), PRECISION)));
  }

  /** What is known of all the parts, with some data. */
  private static Problem problem(Sum sum, Data data) {
    List<Problem> problems = sum.parts().stream().map(Result::problem).toList();
    Problem problem =
        Problem.of(data, problems.stream().mapToDouble(Problem::threshold).min().orElseThrow());
    for (double pole : problems.stream().flatMap(p -> p.poles().stream()).distinct().toList()) {
      problem = problem.withPole(pole);
    }
    // A known line with no error is exact.
    Stream<Line> known =
        problems.stream()
            .flatMap(p -> p.knownLines().stream())
            .map(line -> line.withError(line.error().orElse(0)));
    for (Line line : sum.addition().merge(known)) {
      problem =
          problem.withKnownLine(
              line.error().orElse(0) > 0 ? line : Line.of(line.energy(), line.strength()));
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
    double end =
        Math.min(
            part.solution().end(),
            Panels.stored(part).map(Interval::to).orElse(Double.POSITIVE_INFINITY));
    // A function may grow so fast that the product has no transform.
    return part.method().equals(Product.METHOD) ? Math.min(end, part.trusted().to()) : end;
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

  private static double[] added(List<Result> parts, Function<Result, double[]> rows) {
    double[] all = rows.apply(parts.get(0));
    parts.stream().skip(1).forEach(part -> Vectors.addScaled(all, 1, rows.apply(part)));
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
