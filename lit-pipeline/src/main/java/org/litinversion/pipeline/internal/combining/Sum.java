package org.litinversion.pipeline.internal.combining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;
import org.litinversion.pipeline.internal.integrals.Additive;

/** The continuum of a sum of results. It keeps its parts, whose errors an integral adds up. */
public record Sum(List<Result> parts, Addition addition) implements Response, Additive {
  @Override
  public double error(DoubleStream errors) {
    return addition.of(errors);
  }

  @Override
  public double at(double omega) {
    return parts.stream().mapToDouble(part -> part.response().at(omega)).sum();
  }

  /** Adds the results of problems that share their rows. */
  public static Result of(List<Result> parts, Addition addition) {
    if (parts.isEmpty()) {
      throw new InvalidInputException("there are no results to add");
    }
    return new Sum(List.copyOf(parts), addition).result();
  }

  private Result result() {
    Problem problem = problem();
    double trustedTo = parts.stream().mapToDouble(p -> p.trusted().to()).min().orElseThrow();
    double trustedFrom = parts.stream().mapToDouble(p -> p.trusted().from()).min().orElseThrow();
    Solution solution =
        Solution.of(this, new Interval(trustedFrom, trustedTo))
            .endingAt(parts.stream().mapToDouble(p -> p.solution().end()).max().orElseThrow())
            .withLines(addition.merge(parts.stream().flatMap(p -> p.solution().lines().stream())))
            .withInputError(ErrorModel.of(problem).summary());
    if (parts.stream().allMatch(part -> part.band().isPresent())) {
      solution = solution.withBand(SumBand.of(this));
    }
    solution = Parts.warnOfDroppedBand(solution, parts);
    for (int k = 0; k < parts.size(); k++) {
      solution = Parts.annotate(solution, "part " + (k + 1), parts.get(k));
    }
    // The transform is linear, and each part has been diagnosed.
    return Diagnosis.measured("sum", problem, solution, added(Result::backTransform));
  }

  private double[] added(Function<Result, double[]> rows) {
    double[] sum = rows.apply(parts.get(0));
    parts.stream().skip(1).forEach(part -> Vectors.addScaled(sum, 1, rows.apply(part)));
    return sum;
  }

  private Problem problem() {
    List<Problem> problems = parts.stream().map(Result::problem).toList();
    Transform first = problems.get(0).transform();
    if (!problems.stream().allMatch(part -> Parts.shareRows(part.transform(), first))) {
      throw new InvalidInputException("results can be added only if their rows are the same");
    }
    Problem sum =
        Problem.of(
            withErrors(first.withValues(added(part -> part.problem().transform().values()))),
            problems.stream().mapToDouble(Problem::threshold).min().orElseThrow());
    for (double pole : problems.stream().flatMap(p -> p.poles().stream()).distinct().toList()) {
      sum = sum.withPole(pole);
    }
    for (Line line : addition.merge(problems.stream().flatMap(p -> p.knownLines().stream()))) {
      sum = sum.withKnownLine(line.energy(), line.strength());
    }
    return problems.stream().anyMatch(Problem::signed) ? sum.asSigned() : sum;
  }

  private Transform withErrors(Transform sum) {
    List<Transform> data = parts.stream().map(part -> part.problem().transform()).toList();
    if (data.stream().allMatch(part -> part.errors().isEmpty())) {
      return sum;
    }
    List<double[]> each = data.stream().map(part -> ErrorModel.of(part).errors()).toList();
    double[] errors = new double[sum.size()];
    Arrays.setAll(errors, i -> addition.of(each.stream().mapToDouble(part -> part[i])));
    return sum.withErrors(errors);
  }
}
