package org.litinversion.pipeline.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.litinversion.api.Audit;
import org.litinversion.api.Bounds;
import org.litinversion.api.Integral;
import org.litinversion.api.Integrals;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Progress;
import org.litinversion.api.Result;
import org.litinversion.api.Warning;
import org.litinversion.api.Weight;
import org.litinversion.api.internal.Words;
import org.litinversion.kernel.Parallel;
import org.litinversion.kernel.internal.linear.Vectors;
import org.litinversion.pipeline.internal.bounds.Bounding;
import org.litinversion.pipeline.internal.weights.EnclosedWeight;

/** The integrals of a result with some weights: values, errors, bounds, tails and their audit. */
final class WeightedIntegrals {
  /** The share of the work that the values take, if there are bounds too. */
  private static final double VALUES = 0.1;

  private final Result result;
  private final List<Weight> given;
  private final Ranges ranges;
  private final Quadrature quadrature;

  private WeightedIntegrals(
      Result result, List<Weight> given, Ranges ranges, Quadrature quadrature) {
    this.result = result;
    this.given = given;
    this.ranges = ranges;
    this.quadrature = quadrature;
  }

  static WeightedIntegrals of(Result result, List<Weight> given) {
    return new WeightedIntegrals(result, given, new Ranges(result), Quadrature.of(result));
  }

  Integrals take(boolean bounded, Parallel parallel, Progress progress) {
    List<Weight> weights = given.stream().map(ranges::of).toList();
    IntegralAudit audit = IntegralAudit.of(result, quadrature);
    List<Quadrature.Amount> amounts =
        parallel.map(
            weights.size(),
            progress.part(0, bounded ? VALUES : 1),
            k -> audit.convergent(quadrature.enclosed(weights.get(k)), progress.silent()));
    Bounding bounding =
        bounded
            ? ResultBounds.of(result, Bounding.CONFIDENCE, progress.silent())
            : Bounding.none(Bounds.Kind.NONE, "none were asked for");
    List<IntegralAudit.Checked> checked =
        parallel.map(
            weights.size(),
            progress.part(bounded ? VALUES : 1, 1),
            k -> {
              EnclosedWeight weight = quadrature.enclosed(weights.get(k));
              Quadrature.Amount amount = amounts.get(k);
              Bounds bounds = bounding.of(weight, progress.silent());
              return audit.check(k, weight, amount, integral(weight, amount, bounds));
            });
    List<Integrals.Remark> remarks = new ArrayList<>(Conventions.of(given, weights));
    remarks.addAll(bounding.remarks());
    remarks.addAll(audit.remarks(weights, amounts));
    Optional<FoldedIntegrals> folded = FoldedIntegrals.of(result);
    folded.ifPresent(one -> remarks.add(one.remark()));
    Map<Integer, Integral> tails = tails(amounts, remarks, progress.silent());
    // Each kind of warning is given once, for the first integral that has it.
    Map<String, Warning> warnings = new LinkedHashMap<>();
    Stream.of(
            given.stream().flatMap(weight -> ranges.warning(weight).stream()),
            given.stream().flatMap(weight -> Conventions.warning(result, weight).stream()),
            folded
                .flatMap(
                    one ->
                        one.warning(weights.stream().map(quadrature::enclosed).toList(), amounts))
                .stream(),
            withoutDraws().stream(),
            merged(checked))
        .flatMap(Function.identity())
        .forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
    progress.report(1);
    return Integrals.of(
            checked.stream().map(IntegralAudit.Checked::integral).toList(),
            covariance(amounts),
            List.copyOf(warnings.values()))
        .described(
            new Audit(checked.stream().flatMap(one -> one.findings().stream()).toList()),
            tails,
            remarks);
  }

  /** The edges of a band do not say how its errors at different energies go together. */
  private Optional<Warning> withoutDraws() {
    return result
        .band()
        .filter(band -> band.draws().size() < 2)
        .map(
            band ->
                new Warning(
                    "no-draws",
                    "the integrals have no errors, since the band of "
                        + result.method()
                        + " has edges but no draws; resample the noise, or use auto"));
  }

  private static Optional<double[][]> covariance(List<Quadrature.Amount> amounts) {
    if (amounts.get(0).error().isEmpty()) {
      return Optional.empty();
    }
    double[][] covariance = new double[amounts.size()][amounts.size()];
    for (int k = 0; k < covariance.length; k++) {
      Quadrature.Amount one = amounts.get(k);
      Arrays.setAll(covariance[k], j -> Vectors.dot(one.deviations(), amounts.get(j).deviations()));
      covariance[k][k] += one.rest() * one.rest();
    }
    return Optional.of(covariance);
  }

  /** What the default range leaves out of each integral, where that is more than rounding. */
  private Map<Integer, Integral> tails(
      List<Quadrature.Amount> amounts, List<Integrals.Remark> remarks, Progress progress) {
    Map<Integer, Integral> tails = new TreeMap<>();
    for (int k = 0; k < given.size(); k++) {
      Optional<EnclosedWeight> beyond = ranges.tail(given.get(k)).map(quadrature::enclosed);
      if (beyond.isEmpty()) {
        continue;
      }
      String row = "row " + (k + 1) + " ends at " + Words.brief(beyond.get().from());
      try {
        Quadrature.Amount tail = quadrature.of(beyond.get(), progress);
        Quadrature.Amount whole = amounts.get(k).plus(tail);
        if (tail.size() > Panels.PRECISION * whole.size()) {
          Bounds none = Bounds.none(Bounds.Kind.NONE, "a tail is an extrapolation");
          tails.put(k, integral(beyond.get(), tail, none));
          remarks.add(
              new Integrals.Remark(
                  "tail", row + ", as the trusted range does. " + beyond(tail, whole)));
        }
      } catch (InvalidInputException e) {
        remarks.add(
            new Integrals.Remark(
                "tail", row + ", as the trusted range does. The result gives no finite sum above"));
      }
    }
    return tails;
  }

  /** Only a band that holds the method's bias can say how good an extrapolation is. */
  private String beyond(Quadrature.Amount tail, Quadrature.Amount whole) {
    return DirectSum.hasFullErrors(result)
        ? "Extrapolated, the result has a further "
            + Words.measured(tail.value(), tail.error())
            + " above, which makes "
            + Words.measured(whole.value(), whole.error())
            + " in all"
        : "The result has a further "
            + Words.brief(tail.value())
            + " above, but the data do not determine that part, and this method gives no error for"
            + " it; do not add it";
  }

  /** The first warning of each kind, which names the other rows that have it too. */
  private static Stream<Warning> merged(List<IntegralAudit.Checked> checked) {
    Map<String, Warning> first = new LinkedHashMap<>();
    Map<String, List<Integer>> others = new HashMap<>();
    for (int k = 0; k < checked.size(); k++) {
      for (Warning warning : checked.get(k).warnings()) {
        Warning earlier = first.putIfAbsent(warning.code(), warning);
        if (earlier != null && !earlier.equals(warning)) {
          others.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(k + 1);
        }
      }
    }
    return first.values().stream()
        .map(
            one -> {
              List<Integer> rows = others.get(one.code());
              return rows == null
                  ? one
                  : new Warning(
                      one.code(),
                      one.message()
                          + ". This also holds for "
                          + Words.rows(rows)
                          + ", with other figures");
            });
  }

  private Integral integral(EnclosedWeight enclosed, Quadrature.Amount amount, Bounds bounds) {
    Weight weight = enclosed.weight();
    return new Integral(
        weight.name(),
        weight.unit(),
        weight.centre().orElse(weight.from()),
        weight.centre().orElse(weight.to()),
        amount.value(),
        amount.error(),
        DirectSum.of(result, enclosed),
        bounds);
  }
}
