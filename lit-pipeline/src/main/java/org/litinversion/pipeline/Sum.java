package org.litinversion.pipeline;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.litinversion.api.Band;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Line;
import org.litinversion.api.Problem;
import org.litinversion.api.Response;
import org.litinversion.api.Result;
import org.litinversion.api.Setting;
import org.litinversion.api.Solution;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.kernel.ErrorModel;
import org.litinversion.kernel.Vectors;

/** Adds the results of problems that share their rows. */
final class Sum {
  private Sum() {}

  static Result of(List<Result> parts) {
    if (parts.isEmpty()) {
      throw new InvalidInputException("there are no results to add");
    }
    Problem problem = problem(parts);
    double trustedTo = parts.stream().mapToDouble(p -> p.trusted().to()).min().orElseThrow();
    double trustedFrom = parts.stream().mapToDouble(p -> p.trusted().from()).min().orElseThrow();
    Solution solution =
        Solution.of(add(parts, Result::response), new Interval(trustedFrom, trustedTo))
            .endingAt(parts.stream().mapToDouble(p -> p.solution().end()).max().orElseThrow())
            .withLines(merge(parts.stream().flatMap(p -> p.solution().lines().stream())));
    if (parts.stream().allMatch(part -> part.band().isPresent())) {
      solution = solution.withBand(band(parts.stream().map(p -> p.band().orElseThrow()).toList()));
    }
    for (int k = 0; k < parts.size(); k++) {
      solution = annotate(solution, "part " + (k + 1), parts.get(k));
    }
    return Diagnosis.of("sum", problem, solution);
  }

  /** Carries a part's method, settings and warnings over, under a label. */
  static Solution annotate(Solution whole, String label, Result part) {
    Solution solution = whole.withSetting(label, part.method(), "its method");
    for (Setting setting : part.solution().settings()) {
      solution =
          solution.withSetting(label + " " + setting.name(), setting.value(), setting.reason());
    }
    for (Warning warning : part.warnings()) {
      solution = solution.withWarning(warning.code(), label + ": " + warning.message());
    }
    return solution;
  }

  private static Problem problem(List<Result> parts) {
    Transform first = parts.get(0).problem().transform();
    double[] values = new double[first.size()];
    for (Result part : parts) {
      Transform data = part.problem().transform();
      if (!Arrays.equals(data.sigmaR(), first.sigmaR())
          || IntStream.range(0, data.size()).anyMatch(i -> data.sigmaI(i) != first.sigmaI(i))) {
        throw new InvalidInputException("results can be added only if their rows are the same");
      }
      Vectors.addScaled(values, 1, data.values());
    }
    List<Problem> problems = parts.stream().map(Result::problem).toList();
    Problem sum =
        Problem.of(
            withSummedErrors(first.withValues(values), problems),
            problems.stream().mapToDouble(Problem::threshold).min().orElseThrow());
    for (double pole : problems.stream().flatMap(p -> p.poles().stream()).distinct().toList()) {
      sum = sum.withPole(pole);
    }
    for (Line line : merge(problems.stream().flatMap(p -> p.knownLines().stream()))) {
      sum = sum.withKnownLine(line.energy(), line.strength());
    }
    return problems.stream().anyMatch(Problem::signed) ? sum.asSigned() : sum;
  }

  private static Transform withSummedErrors(Transform sum, List<Problem> parts) {
    if (parts.stream().allMatch(part -> part.transform().errors().isEmpty())) {
      return sum;
    }
    double[] errors = new double[sum.size()];
    parts.forEach(part -> Vectors.addScaled(errors, 1, ErrorModel.of(part.transform()).errors()));
    return sum.withErrors(errors);
  }

  private static List<Line> merge(Stream<Line> lines) {
    Map<Double, Line> byEnergy = new LinkedHashMap<>();
    lines.forEach(line -> byEnergy.merge(line.energy(), line, Sum::add));
    return List.copyOf(byEnergy.values());
  }

  private static Line add(Line a, Line b) {
    Line sum = Line.of(a.energy(), a.strength() + b.strength());
    return a.error().isPresent() && b.error().isPresent()
        ? sum.withError(a.error().getAsDouble() + b.error().getAsDouble())
        : sum;
  }

  private static <T> Response add(List<T> parts, Function<T, Response> curve) {
    List<Response> terms = parts.stream().map(curve).toList();
    return omega -> terms.stream().mapToDouble(term -> term.at(omega)).sum();
  }

  private static Band band(List<Band> bands) {
    int count = bands.stream().mapToInt(band -> band.draws().size()).min().orElseThrow();
    return new Band(
        weakest(bands),
        add(bands, Band::lower),
        add(bands, Band::upper),
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    new Band.Draw(
                        add(bands, band -> band.draws().get(k).response()),
                        merge(bands.stream().flatMap(b -> b.draws().get(k).lines().stream()))))
            .toList());
  }

  static Band.Kind weakest(List<Band> bands) {
    return bands.stream().anyMatch(band -> band.kind() == Band.Kind.NOISE_ONLY)
        ? Band.Kind.NOISE_ONLY
        : Band.Kind.NOISE_AND_BIAS;
  }
}
