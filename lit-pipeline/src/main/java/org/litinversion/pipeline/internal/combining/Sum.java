package org.litinversion.pipeline.internal.combining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Problem;
import org.litinversion.api.Resonance;
import org.litinversion.api.Result;
import org.litinversion.api.Solution;
import org.litinversion.api.internal.Limit;
import org.litinversion.api.internal.data.Provenance;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.pipeline.internal.diagnosis.Diagnosis;
import org.litinversion.pipeline.internal.integrals.Additive;
import org.litinversion.pipeline.internal.integrals.Panels;

/** The continuum of a sum of results. It keeps its parts, whose errors an integral adds up. */
public record Sum(List<Result> parts, Addition addition) implements Additive {
  @Override
  public double error(DoubleStream errors) {
    return addition.of(errors);
  }

  @Override
  public boolean independent() {
    return addition == Addition.QUADRATURE;
  }

  @Override
  public double at(double omega) {
    return parts.stream().mapToDouble(part -> part.response().at(omega)).sum();
  }

  /** Adds some results. */
  public static Result of(List<Result> parts, Addition addition) {
    if (parts.isEmpty()) {
      throw new InvalidInputException("there are no results to add");
    }
    Limit.RUNS.require(parts.size(), InvalidInputException::new);
    SharedResolution.of(parts);
    Result sum = Panels.addedTo(new Sum(List.copyOf(parts), addition).result());
    return Parts.withExecutor(sum.withAudit(Parts.audits(parts)), parts);
  }

  /** The energy up to which some results are all trusted. */
  public static double trustedTo(List<Result> results) {
    // A result that was drawn from a spectrum is known to be zero beyond its own range.
    return results.stream()
        .filter(Provenance::isFromRows)
        .mapToDouble(one -> one.trusted().to())
        .min()
        .orElse(results.stream().mapToDouble(one -> one.trusted().to()).max().orElseThrow());
  }

  private Result result() {
    SumProblem whole = SumProblem.of(this);
    Problem problem = whole.problem();
    // A folded part is cut at its own threshold, so below that the sum lacks what leaks there.
    DoubleStream starts = parts.stream().mapToDouble(p -> p.trusted().from());
    double trustedFrom =
        (parts.get(0).solution().resolution().isPresent() ? starts.max() : starts.min())
            .orElseThrow();
    Solution solution =
        Solution.of(this, new Interval(trustedFrom, trustedTo(parts)))
            .endingAt(parts.stream().mapToDouble(p -> p.solution().end()).max().orElseThrow())
            .withLines(addition.merge(parts.stream().flatMap(p -> p.solution().lines().stream())))
            .withResonances(
                parts.stream()
                    .flatMap(p -> p.solution().resonances().stream())
                    .sorted(Comparator.comparingDouble(Resonance::energy))
                    .toList());
    if (problem.spectrum().isPresent()
        && parts.stream().allMatch(part -> part.solution().spectrum().isPresent())) {
      solution = solution.withSpectrum(problem.spectrum().get());
    }
    if (parts.stream().allMatch(part -> part.band().isPresent())) {
      solution = solution.withBand(SumBand.of(this));
    }
    solution = Parts.warnOfDroppedBand(SharedResolution.addedTo(solution, parts), parts);
    for (int k = 0; k < parts.size(); k++) {
      solution = Parts.annotate(solution, "part " + (k + 1), parts.get(k));
      solution = Parts.warnIfCut(solution, "part " + (k + 1), parts.get(k));
    }
    // The transform is linear, and each part has been diagnosed.
    if (whole.rows() == SumProblem.Source.SHARED) {
      return Diagnosis.measured(
          "sum",
          problem,
          solution.withInputError(ErrorModel.of(problem).summary()),
          whole.backTransform());
    }
    return Result.of(
        "sum",
        problem,
        whole.rows() == SumProblem.Source.MADE
            ? solution.withSetting(
                "rows",
                "made",
                "the parts share none, so L is the transform of their sum, and the misfit is their"
                    + " largest")
            : solution.withSetting(
                "rows", "stacked", "those of each part in turn; the misfit is their largest"),
        whole.backTransform(),
        parts.stream().mapToDouble(Result::misfit).max().orElseThrow());
  }
}
